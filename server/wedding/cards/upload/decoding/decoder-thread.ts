// Decodes PDF and HEIC away from the thread that serves requests. See `decode-picture.ts`.

import { move, transferableSymbol, valueSymbol } from "piscina";
import { AppError } from "#server/platform/errors";
import { decodeHeic } from "./decode-heic.ts";
import type { Decoded, DecodeReply, DecodeRequest } from "./messages.ts";
import type { RefusalCode } from "./refusals.ts";
import { renderPdf } from "./render-pdf.ts";

async function decode(request: DecodeRequest): Promise<Decoded> {
  return request.format === "pdf" ? renderPdf(request) : { picture: decodeHeic(request.bytes) };
}

/** A refusal is returned as its code, because an error loses its class between threads. */
export default async function decodeOrRefuse(request: DecodeRequest): Promise<unknown> {
  const reply = await decode(request).catch((error: unknown): DecodeReply => {
    if (error instanceof AppError) return { refused: error.code as RefusalCode };
    // WebAssembly aborts when it is refused more memory.
    if (error instanceof Error && error.name === "RuntimeError") {
      return { refused: "file_too_complex" };
    }
    throw error;
  });
  if (!("picture" in reply)) return reply;
  // Copying a large photo's pixels would hold up the thread that receives them.
  return move({ [transferableSymbol]: [reply.picture.data.buffer], [valueSymbol]: reply });
}
