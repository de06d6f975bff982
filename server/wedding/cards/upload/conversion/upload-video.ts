import type { Context } from "#server/platform/context";
import { invalid } from "#server/platform/errors";
import { accessEvent } from "#server/wedding/events/access-event";
import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";
import { videoRefusal } from "../../video/refusals.ts";
import { detectUploadType } from "../detect-upload-type.ts";
import { convertsVideo } from "./converts-video.ts";
import { queueConversion } from "./queue-conversion.ts";

/** Takes a video too large to hold in memory. It is always converted, since it must shrink. */
export async function uploadVideo(
  ctx: Context,
  actorId: string,
  eventId: string,
  pieces: AsyncGenerator<Buffer>,
  sectionId?: string,
): Promise<void> {
  await accessEvent(ctx, actorId, eventId);
  // Judged by its first piece, so that a wrong file does not displace a video that is waiting.
  const first: Buffer = (await pieces.next()).value ?? Buffer.alloc(0);
  const { type } = await detectUploadType(first);
  if (type !== "mp4" && type !== "otherVideo") {
    throw invalid(
      "unsupported_file",
      `هذا الملف ليس فيديو، وحدّ الصور وملفات PDF هو ${UPLOAD_LIMITS.megabytes} ميجابايت.`,
    );
  }
  if (!(await convertsVideo(ctx))) throw videoRefusal("noFfmpeg");

  async function* whole(): AsyncGenerator<Buffer> {
    yield first;
    yield* pieces;
  }
  await queueConversion(ctx, actorId, eventId, whole(), sectionId);
}
