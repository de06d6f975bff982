import type { Request } from "express";
import { AppError } from "../errors.ts";
import { tooLarge } from "./too-large.ts";

const PIECE_BYTES = 2 ** 20;

/**
 * The body of a `streamed` route, about a megabyte at a time. Declare it with `await using`: what
 * is left unread must be discarded, or a browser that is still sending never sees the refusal.
 */
export async function* readPieces(request: Request, limit: number): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let received = 0;
  let handedOn = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      received += chunk.length;
      if (received > limit) throw tooLarge(limit);
      chunks.push(chunk);
      if (received - handedOn < PIECE_BYTES) continue;
      yield Buffer.concat(chunks);
      chunks = [];
      handedOn = received;
    }
  } catch (error) {
    if (error instanceof AppError) throw error;
    throw new AppError(400, "unreadable_body", "انقطع الرفع قبل أن يكتمل. ارفع الملف من جديد.");
  } finally {
    request.resume();
  }
  if (chunks.length > 0) yield Buffer.concat(chunks);
}
