import sharp from "sharp";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { cachedPicture } from "#server/wedding/cards/drawing/picture-cache";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";

/** A heavier picture may be left out of a link preview. */
const MAX_BYTES = 300_000;
const LONGEST_SIDE = 1200;
const QUALITY = 76;
/** Bytes follow area only roughly, so each attempt aims this far under the limit. */
const MARGIN = 0.92;

/** A JPEG as it is if it is light enough for a link preview, or else as large as can be. */
export function fitPreview(picture: Versioned): Versioned {
  const version = `preview-${picture.version}`;
  async function draw(): Promise<Buffer> {
    const { size, read } = await picture.open();
    const jpeg = await read(0, size);
    return size < MAX_BYTES ? jpeg : limitDrawing(() => shrink(jpeg, LONGEST_SIDE));
  }
  return { version, open: async () => mediaOf("image/jpeg", await cachedPicture(version, draw)) };
}

async function shrink(jpeg: Buffer, side: number): Promise<Buffer> {
  const smaller = await sharp(jpeg)
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .jpeg({ quality: QUALITY })
    .toBuffer();
  if (smaller.length < MAX_BYTES) return smaller;
  return shrink(jpeg, Math.floor(side * MARGIN * Math.sqrt(MAX_BYTES / smaller.length)));
}
