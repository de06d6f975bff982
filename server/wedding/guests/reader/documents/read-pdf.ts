import { openPdf, type Pdfium } from "#server/platform/open-pdf";
import { IMPORT_LIMITS } from "#shared/wedding/guest-rules";
import { toRows } from "../cells.ts";
import { refusal, refuseFarTooMany } from "../refusals.ts";
import type { Sheet } from "../table.ts";
import { gridOf } from "./pdf-grid.ts";
import { type Glyph, linesOf, type PrintedLine } from "./pdf-lines.ts";

/** A PDF's text as rows, and the numbers of the pages that have only pictures. */
export async function readPdf(bytes: Buffer): Promise<{ sheet: Sheet; scannedPages: number[] }> {
  try {
    const opened = await openPdf(bytes);
    if (typeof opened === "string") throw refusal(`${opened}_file`);
    return readPages(opened.pdfium, opened.document);
  } catch (error) {
    // PDFium aborts when it is refused more memory.
    const isAbort = error instanceof Error && error.name === "RuntimeError";
    throw isAbort ? refusal("too_complex") : error;
  }
}

function readPages(pdfium: Pdfium, document: number): { sheet: Sheet; scannedPages: number[] } {
  const count = pdfium.FPDF_GetPageCount(document);
  if (count > IMPORT_LIMITS.pdfPages) throw refusal("too_many_pages");
  const pages: PrintedLine[][] = [];
  const scannedPages: number[] = [];
  let lineCount = 0;
  for (let index = 0; index < count; index++) {
    const page = pdfium.FPDF_LoadPage(document, index);
    if (!page) throw refusal("damaged_file");
    const lines = linesOf(glyphsOf(pdfium, page));
    if (lines.length === 0 && pdfium.FPDFPage_CountObjects(page) > 0) scannedPages.push(index + 1);
    pdfium.FPDF_ClosePage(page);
    lineCount += lines.length;
    refuseFarTooMany(lineCount);
    pages.push(lines);
  }
  if (lineCount === 0) throw refusal("scanned_file");
  return { sheet: { name: "", rows: toRows(gridOf(pages)) }, scannedPages };
}

function glyphsOf(pdfium: Pdfium, page: number): Glyph[] {
  const { getValue, wasmExports } = pdfium.pdfium;
  const text = pdfium.FPDFText_LoadPage(page);
  const out = wasmExports.malloc(16);
  const glyphs: Glyph[] = [];
  for (let at = 0, count = pdfium.FPDFText_CountChars(text); at < count; at++) {
    if (pdfium.FPDFText_IsGenerated(text, at) === 1) continue;
    const code =
      pdfium.FPDFText_HasUnicodeMapError(text, at) === 1
        ? 0xfffd
        : pdfium.FPDFText_GetUnicode(text, at);
    pdfium.FPDFText_GetLooseCharBox(text, at, out);
    const [left = 0, top = 0, right = 0, bottom = 0] = [0, 4, 8, 12].map((offset): number =>
      getValue(out + offset, "float"),
    );
    pdfium.FPDFText_GetCharOrigin(text, at, out, out + 8);
    const baseline: number = getValue(out + 8, "double");
    const letter = code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
    glyphs.push({ letter, left, right, baseline, height: top - bottom });
  }
  wasmExports.free(out);
  pdfium.FPDFText_ClosePage(text);
  return glyphs;
}
