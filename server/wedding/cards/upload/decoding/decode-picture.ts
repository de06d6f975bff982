import { AppError } from "#server/platform/errors";
import { moduleUrl } from "#server/platform/package-root";
import { ThreadPool } from "#server/platform/thread-pool";
import { SECOND } from "#shared/basics/dates";
import type { PageChoice } from "#shared/wedding/card-uploads";
import type { DecodeReply, DecodeRequest } from "./messages.ts";
import { toDataUrl, toPng } from "./pixels.ts";
import { refusal } from "./refusals.ts";

const decoders = new ThreadPool<DecodeRequest, DecodeReply>({
  module: moduleUrl("./decoder-thread", import.meta.url),
  heapMegabytes: 128,
  milliseconds: 45 * SECOND,
  // Ending the thread is what surely gives a large picture's memory back.
  idleMilliseconds: 10 * SECOND,
  overLimit: () => refusal("file_too_complex"),
});

/** A HEIC picture or a PDF's page as a PNG, since sharp reads neither. */
export async function decodePicture(hostId: string, request: DecodeRequest): Promise<Buffer> {
  const reply = await decoders.run(hostId, request);
  if ("refused" in reply) throw refusal(reply.refused);
  if ("picture" in reply) return toPng(reply.picture);
  const thumbnails = await Promise.all(reply.thumbnails.map(toDataUrl));
  const choice = { pageCount: reply.pageCount, thumbnails } satisfies PageChoice;
  throw new AppError(422, "page_needed", "في الملف أكثر من صفحة. اختر صفحة البطاقة.", choice);
}
