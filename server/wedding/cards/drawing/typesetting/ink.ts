import sharp from "sharp";
import type { Box, CardFace, Size } from "#shared/wedding/card-layout";
import { type Pixels, renderText } from "../lettering.ts";
import { cacheOf, MEGABYTE } from "../picture-cache.ts";

/** One line of text, drawn once and large, to be measured and then shrunk to any size. */
export interface Ink {
  key: string;
  /** How much of each pixel is covered, in one channel. */
  mask: Pixels;
  /** These three are shares of the type size. The last two are measured from the baseline. */
  width: number;
  ascent: number;
  descent: number;
}

const cachedInk = cacheOf<Ink>(16 * MEGABYTE, ({ mask }) => mask.data.length);
const cachedMask = cacheOf<Pixels>(8 * MEGABYTE, ({ data }) => data.length);

/** sharp crops text to its ink and hides the baseline. The foot of this red letter shows it. */
const BASELINE_MARKER = '<span foreground="#ff0000">  I</span>';

/** `size` is roughly that at which the text will be shown. */
export function inkOf(text: string, face: CardFace, size: number): Promise<Ink> {
  const drawnSize = size > 52 ? 150 : 64;
  const key = `${face} ${drawnSize} ${text}`;
  return cachedInk(key, async () => {
    const style = { face, size: drawnSize, color: "#000000" };
    const drawn = await renderText(text, style, BASELINE_MARKER);
    const { box, baseline } = measure(drawn);
    return {
      key,
      mask: await maskFrom(sharp(drawn.data, { raw: drawn.info }).extract(box).extractChannel(3)),
      width: box.width / drawn.size,
      ascent: (baseline - box.top) / drawn.size,
      descent: (box.top + box.height - baseline) / drawn.size,
    };
  });
}

export function maskAt({ key, mask }: Ink, { width, height }: Size): Promise<Pixels> {
  return cachedMask(`${width} ${height} ${key}`, () =>
    maskFrom(
      sharp(mask.data, { raw: mask.info }).resize(width, height, { fit: "fill" }).extractChannel(0),
    ),
  );
}

function maskFrom(picture: ReturnType<typeof sharp>): Promise<Pixels> {
  return picture.raw().toBuffer({ resolveWithObject: true });
}

/** The box around the black text, and the row under the red marker. */
function measure({ data, info }: Pixels): { box: Box; baseline: number } {
  let [left, top, right, bottom, baseline] = [info.width, info.height, 0, 0, 0];
  for (let y = 0, at = 0; y < info.height; y++) {
    for (let x = 0; x < info.width; x++, at += 4) {
      if (!data[at + 3]) continue;
      if (data[at]) {
        baseline = y + 1;
        continue;
      }
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  // A font may leave a letter blank. The first column then stands for the text.
  if (right === 0) return { box: { left: 0, top: 0, width: 1, height: info.height }, baseline };
  return { box: { left, top, width: right - left, height: bottom - top }, baseline };
}
