import { readFile } from "node:fs/promises";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";

/** A thread's heap limit does not cover WebAssembly, and a small PDF can inflate to gigabytes. */
const MAX_MEMORY_BYTES = 512 * 2 ** 20;
const WASM_PAGE_BYTES = 65_536;
const PASSWORD_ERROR = 4;

export type Pdfium = WrappedPdfiumModule;

/** What PDFium's own types leave out. */
interface Runtime {
  HEAPU8: Uint8Array;
  wasmExports: { memory: { buffer: ArrayBuffer; grow(pages: number): number } };
}

/**
 * Opens a PDF in a PDFium of its own, which is collected with the result, so the document needs no
 * closing. Its calls block, and throw when it runs out of memory: use it in a thread.
 */
export async function openPdf(
  bytes: Uint8Array,
): Promise<{ pdfium: Pdfium; document: number } | "locked" | "damaged"> {
  const wasm = await readFile(new URL(import.meta.resolve("@embedpdf/pdfium/pdfium.wasm")));
  const pdfium = await init({ wasmBinary: Uint8Array.from(wasm).buffer, printErr() {} });
  const runtime = pdfium.pdfium as unknown as Runtime;
  const { memory } = runtime.wasmExports;
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    if (memory.buffer.byteLength + pages * WASM_PAGE_BYTES > MAX_MEMORY_BYTES)
      throw new RangeError("The PDF needs too much memory.");
    return grow(pages);
  };

  pdfium.PDFiumExt_Init();
  const address = pdfium.pdfium.wasmExports.malloc(bytes.length);
  runtime.HEAPU8.set(bytes, address);
  const document = pdfium.FPDF_LoadMemDocument(address, bytes.length, "");
  if (document) return { pdfium, document };
  return pdfium.FPDF_GetLastError() === PASSWORD_ERROR ? "locked" : "damaged";
}
