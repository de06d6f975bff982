import { pipeline } from "node:stream/promises";
import type { Request, Response } from "express";
import { AppError } from "#server/platform/errors";

export interface Media {
  mimeType: string;
  size: number;
  read(start: number, length: number): Promise<Buffer>;
}

/** Something to serve, which is opened only if the caller does not have this version already. */
export interface Versioned {
  version: string;
  open(): Promise<Media>;
}

const SLICE_BYTES = 512 * 1024;

export function mediaOf(mimeType: string, content: Buffer): Media {
  return {
    mimeType,
    size: content.length,
    read: async (start, length) => content.subarray(start, start + length),
  };
}

/** Serves private media with validators and byte ranges. A URL with `?v=<version>` never expires. */
export async function sendMedia(
  { request, response }: { request: Request; response: Response },
  { version, open }: Versioned,
): Promise<void> {
  const etag = `"${version}"`;
  response.set({
    ETag: etag,
    "Cache-Control":
      request.query.v === version ? "private, max-age=31536000, immutable" : "private, no-cache",
    "Accept-Ranges": "bytes",
    "X-Robots-Tag": "noindex, nofollow",
  });
  if (request.get("if-none-match")?.includes(etag)) return void response.status(304).end();

  const { mimeType, size, read } = await open();
  const ranges =
    (request.get("if-range") ?? etag) === etag && request.range(size, { combine: true });
  if (ranges === -1) {
    response.set("Content-Range", `bytes */${size}`);
    throw new AppError(416, "bad_range", "الجزء المطلوب خارج حدود الملف.");
  }
  const range =
    Array.isArray(ranges) && ranges.type === "bytes" && ranges.length === 1 && ranges[0];
  const { start, end } = range || { start: 0, end: size - 1 };
  if (range) response.status(206).set("Content-Range", `bytes ${start}-${end}/${size}`);
  response.set({ "Content-Type": mimeType, "Content-Length": String(end - start + 1) });
  if (request.method === "HEAD") return void response.end();

  async function* slices(): AsyncGenerator<Buffer> {
    for (let at = start; at <= end; at += SLICE_BYTES) {
      yield await read(at, Math.min(SLICE_BYTES, end + 1 - at));
    }
  }
  await pipeline(slices, response).catch((error: NodeJS.ErrnoException) => {
    // Video players often close the connection early.
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  });
}
