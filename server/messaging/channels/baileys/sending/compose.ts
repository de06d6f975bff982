import { randomBytes } from "node:crypto";
import { prepareWAMessageMedia, proto, type WAMediaUploadFunction } from "@whiskeysockets/baileys";
import type { LRUCache } from "lru-cache";
import sharp from "sharp";
import type { Location, OutgoingMedia, OutgoingMessage } from "#server/messaging/manager/channel";
import { within } from "#server/platform/waiting";

/** Media that WhatsApp already holds, by number and `cacheKey`. */
export type Uploads = LRUCache<string, proto.IMessage>;

export interface Uploader {
  numberId: string;
  uploads: Uploads;
  upload: WAMediaUploadFunction;
}

const UPLOAD_MS = 60_000;

/** Built here rather than by `sendMessage`, which would fetch any link in the text to preview it. */
export async function compose(
  { numberId, uploads, upload }: Uploader,
  { text, media }: OutgoingMessage,
  contextInfo?: proto.IContextInfo,
): Promise<proto.Message> {
  if (!media) return withSecret({ extendedTextMessage: { text, contextInfo } });

  const key = media.cacheKey && `${numberId}:${media.cacheKey}`;
  let uploaded = key && uploads.get(key);
  if (!uploaded) {
    uploaded = await within(UPLOAD_MS, uploadMedia(upload, media));
    if (key) uploads.set(key, uploaded);
  }
  const kind = `${media.type}Message` as const;
  return withSecret({ [kind]: { ...uploaded[kind], caption: text, contextInfo } });
}

export function composePin(
  { latitude, longitude, name }: Location,
  contextInfo?: proto.IContextInfo,
): proto.Message {
  return withSecret({
    locationMessage: { degreesLatitude: latitude, degreesLongitude: longitude, name, contextInfo },
  });
}

/** WhatsApp's own clients put a fresh secret in every message. */
function withSecret(content: proto.IMessage): proto.Message {
  const messageContextInfo = { messageSecret: randomBytes(32) };
  return proto.Message.create({ ...content, messageContextInfo });
}

async function uploadMedia(
  upload: WAMediaUploadFunction,
  media: OutgoingMedia,
): Promise<proto.IMessage> {
  const bytes = await media.load();
  const options = { upload, mediaUploadTimeoutMs: UPLOAD_MS };
  const given = { mimetype: media.mimeType, jpegThumbnail: media.thumbnail?.toString("base64") };
  if (media.type === "video") {
    // With no thumbnail at all, Baileys would run ffmpeg.
    const jpegThumbnail = given.jpegThumbnail ?? "";
    return prepareWAMessageMedia({ ...given, video: bytes, jpegThumbnail }, options);
  }
  // A picture of unknown size is shown cropped to a square.
  const { width, height } = await sharp(bytes).metadata();
  return prepareWAMessageMedia({ ...given, image: bytes, width, height }, options);
}
