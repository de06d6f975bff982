import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { cleanVideo } from "../video/clean-video.ts";
import { NeedsConversion, videoRefusal } from "../video/refusals.ts";
import { convertsVideo } from "./conversion/converts-video.ts";
import { queueConversion } from "./conversion/queue-conversion.ts";
import { decodePicture } from "./decoding/decode-picture.ts";
import { detectUploadType } from "./detect-upload-type.ts";
import { type Artwork, replaceCard } from "./replace-card.ts";
import { LONGEST_SIDE, resizeImage } from "./resize-image.ts";

interface UploadOptions {
  sectionId?: string;
  /** Of a PDF, counted from one. */
  page?: number;
  /** Without `page`, a PDF of several pages is refused with their thumbnails. */
  askPage?: boolean;
}

/**
 * A refused file leaves the present card as it is, and so does a video until it has been converted.
 * A video's original is never kept.
 */
export async function uploadCard(
  ctx: Context,
  actorId: string,
  eventId: string,
  upload: Buffer,
  { sectionId, page, askPage }: UploadOptions = {},
): Promise<void> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const { type, mimeType } = await detectUploadType(upload);
  if (type === "mp4" || type === "otherVideo") {
    const repacked = type === "mp4" ? repackVideo(upload) : videoRefusal("noFfmpeg");
    if (!(repacked instanceof Error))
      return replaceCard(ctx, actorId, eventId, repacked, sectionId);
    if (!(await convertsVideo(ctx))) throw repacked;
    return queueConversion(ctx, actorId, eventId, [upload], sectionId);
  }

  const picture =
    type === "image"
      ? upload
      : await decodePicture(event.hostId, {
          format: type,
          bytes: upload,
          page: page ?? (askPage ? "ask" : 1),
          longestSide: LONGEST_SIDE,
        });
  const { content, ...size } = await resizeImage(picture);
  const files: Artwork["files"] = [
    { role: "sized", mimeType: "image/jpeg", content },
    { role: "original", mimeType, content: upload },
  ];
  await replaceCard(ctx, actorId, eventId, { type: "image", ...size, files }, sectionId);
}

function repackVideo(upload: Buffer): Artwork | NeedsConversion {
  try {
    const { content, ...size } = cleanVideo(upload);
    return { type: "video", ...size, files: [{ role: "sized", mimeType: "video/mp4", content }] };
  } catch (error) {
    if (error instanceof NeedsConversion) return error;
    throw error;
  }
}
