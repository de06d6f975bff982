import { readFile } from "node:fs/promises";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";
import { capMemory, type WasmMemory } from "./cap-memory.ts";

const MAX_MEGABYTES = 512;
const PASSWORD_ERROR = 4;

export type Pdfium = WrappedPdfiumModule;

/** What PDFium's own types leave out. */
interface Runtime {
  HEAPU8: Uint8Array;
  wasmExports: { memory: WasmMemory };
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
  capMemory(runtime.wasmExports.memory, MAX_MEGABYTES);

  pdfium.PDFiumExt_Init();
  const address = pdfium.pdfium.wasmExports.malloc(bytes.length);
  runtime.HEAPU8.set(bytes, address);
  const document = pdfium.FPDF_LoadMemDocument(address, bytes.length, "");
  if (document) return { pdfium, document };
  return pdfium.FPDF_GetLastError() === PASSWORD_ERROR ? "locked" : "damaged";
}

/** PDFium's memory. Ask again after any call, which may have moved it. */
export function heapOf(pdfium: Pdfium): Uint8Array {
  return (pdfium.pdfium as unknown as Runtime).HEAPU8;
}
