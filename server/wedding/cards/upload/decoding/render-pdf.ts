import { heapOf, openPdf, type Pdfium } from "#server/platform/open-pdf";
import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";
import type { Decoded, PdfRequest, Pixels } from "./messages.ts";
import { refusal } from "./refusals.ts";

const THUMBNAIL_SIDE = 400;
const WHITE = 0xffffffff;
/** Text that was added with a phone's markup is an annotation. */
const WITH_ANNOTATIONS = 0x01;
const RED_FIRST = 0x10;

export async function renderPdf({ bytes, page, longestSide }: PdfRequest): Promise<Decoded> {
  const opened = await openPdf(bytes);
  if (opened === "locked") throw refusal("locked_pdf");
  if (opened === "damaged") throw refusal("unreadable_pdf");
  const { pdfium, document } = opened;
  const pageCount = pdfium.FPDF_GetPageCount(document);
  if (pageCount < 1) throw refusal("unreadable_pdf");

  if (page === "ask" && pageCount > 1) {
    const length = Math.min(pageCount, UPLOAD_LIMITS.thumbnails);
    const thumbnails = Array.from({ length }, (_, index) =>
      renderPage(pdfium, document, index, THUMBNAIL_SIDE),
    );
    return { pageCount, thumbnails };
  }
  const index = page === "ask" ? 0 : page - 1;
  if (index >= pageCount) throw refusal("no_such_page");
  const picture = renderPage(pdfium, document, index, longestSide);
  if (picture.data.every((byte) => byte === 0xff)) throw refusal("blank_page");
  return { picture };
}

/** The size in pixels is ours, so a page as large as a wall costs no more than a postcard. */
function renderPage(pdfium: Pdfium, document: number, index: number, longestSide: number): Pixels {
  const page = pdfium.FPDF_LoadPage(document, index);
  if (!page) throw refusal("unreadable_pdf");
  trim(pdfium, page);
  const points = {
    width: pdfium.FPDF_GetPageWidthF(page),
    height: pdfium.FPDF_GetPageHeightF(page),
  };
  if (!(points.width > 0 && points.height > 0)) throw refusal("unreadable_pdf");
  const scale = longestSide / Math.max(points.width, points.height);
  const width = Math.max(1, Math.round(points.width * scale));
  const height = Math.max(1, Math.round(points.height * scale));

  const bitmap = pdfium.FPDFBitmap_Create(width, height, 1);
  if (!bitmap) throw refusal("file_too_complex");
  pdfium.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  pdfium.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS | RED_FIRST);
  const start = pdfium.FPDFBitmap_GetBuffer(bitmap);
  const data = heapOf(pdfium).slice(start, start + width * height * 4);
  pdfium.FPDFBitmap_Destroy(bitmap);
  pdfium.FPDF_ClosePage(page);
  return { data, width, height, channels: 4 };
}

/** A file made for a printer has crop marks and spare colour outside the card, which is its trim box. */
function trim(pdfium: Pdfium, page: number): void {
  const box = pdfium.pdfium.wasmExports.malloc(16);
  if (!pdfium.FPDFPage_GetTrimBox(page, box, box + 4, box + 8, box + 12)) return;
  const [left = 0, bottom = 0, right = 0, top = 0] = new Float32Array(
    heapOf(pdfium).buffer,
    box,
    4,
  );
  if (right > left && top > bottom) pdfium.FPDFPage_SetCropBox(page, left, bottom, right, top);
}
