import sharp from "sharp";
import type { Context } from "#server/platform/context";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { versionOf } from "#server/wedding/cards/drawing/card-version";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { cachedPicture } from "#server/wedding/cards/drawing/picture-cache";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";
import { samplePicture, THUMBNAIL } from "./sample/files.ts";
import { readSample } from "./sample/read-sample.ts";

export const PREVIEW_SIZE = { width: 1200, height: 630 };
const GAP = 30;

/** The front page's picture in link previews: the first three designs, side by side. */
export function previewPicture(ctx: Context): Versioned {
  const cards = listDesigns()
    .slice(0, 3)
    .map(({ id }) => samplePicture(readSample(ctx, id), THUMBNAIL.width));
  const version = versionOf("front page", ...cards.map((card) => card.version));
  async function draw(): Promise<Buffer> {
    const pictures = await Promise.all(cards.map((card) => card.draw()));
    const top = (PREVIEW_SIZE.height - THUMBNAIL.height) / 2;
    return limitDrawing(() =>
      sharp({ create: { ...PREVIEW_SIZE, channels: 3, background: "#3a1191" } })
        .composite(
          pictures.map((input, at) => ({ input, top, left: GAP + at * (THUMBNAIL.width + GAP) })),
        )
        .jpeg({ quality: 85 })
        .toBuffer(),
    );
  }
  return { version, open: async () => mediaOf("image/jpeg", await cachedPicture(version, draw)) };
}
