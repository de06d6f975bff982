/** Painting straight onto decoded pixels, which costs far less than sharp's compositing. */
import sharp from "sharp";
import type { Box, Size } from "#shared/wedding/card-layout";
import type { Pixels } from "./lettering.ts";
import { maskAt } from "./typesetting/ink.ts";
import { type Mark, wholePixels } from "./typesetting/stack.ts";

/** The share of a pixel that is covered, from 0 to 1, by its place in the box. */
type Coverage = (x: number, y: number) => number;

export function copyOf({ data, info }: Pixels): Pixels {
  return { data: Buffer.from(data), info };
}

/** `repaint` relies on these settings: standard tables, and colour at half resolution. */
export function encode({ data, info }: Pixels): Promise<Buffer> {
  return sharp(data, { raw: info })
    .jpeg({ quality: 88, optimiseCoding: false, chromaSubsampling: "4:2:0" })
    .toBuffer();
}

/** `canvas` has three channels. What lies outside it is not painted. */
export function paint(canvas: Pixels, box: Box, colour: string, cover?: Coverage): void {
  const { data, info } = canvas;
  const rgb = Number.parseInt(colour.slice(1), 16);
  const [red, green, blue] = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
  const right = Math.min(info.width, box.left + box.width);
  const bottom = Math.min(info.height, box.top + box.height);
  const [left, top] = [Math.max(0, box.left), Math.max(0, box.top)];
  const offsetOf = (x: number, y: number): number => (y * info.width + x) * 3;
  for (let y = top; y < bottom && left < right; y++) {
    if (!cover && y > top) {
      data.copyWithin(offsetOf(left, y), offsetOf(left, top), offsetOf(right, top));
      continue;
    }
    for (let x = left; x < right; x++) {
      const share = cover ? cover(x - box.left, y - box.top) : 1;
      if (share === 0) continue;
      const at = offsetOf(x, y);
      data[at] = blend(data[at], red, share);
      data[at + 1] = blend(data[at + 1], green, share);
      data[at + 2] = blend(data[at + 2], blue, share);
    }
  }
}

function blend(under: number | undefined, over: number, share: number): number {
  return share === 1 ? over : Math.round((under ?? 0) * (1 - share) + over * share);
}

/** The last channel of `mask`, which is as large as the box, says where the colour goes. */
export function paintMask(canvas: Pixels, box: Box, colour: string, mask: Pixels): void {
  const { width, channels } = mask.info;
  paint(canvas, box, colour, (x, y) => (mask.data[(y * width + x + 1) * channels - 1] ?? 0) / 255);
}

/** `zoom` is the canvas's size as a share of that for which the marks were placed. */
export async function paintMarks(canvas: Pixels, marks: Mark[], zoom = 1): Promise<void> {
  for (const mark of marks) {
    const box = wholePixels(mark, zoom);
    if (mark.text) paintMask(canvas, box, mark.colour, await maskAt(mark.text.ink, box));
    else paint(canvas, box, mark.colour, () => Math.min(1, zoom));
  }
}

/** Only the rows that hold the corners are worked out pixel by pixel. */
export function paintRounded(canvas: Pixels, box: Box, colour: string, radius: number): void {
  const cover = roundedCorners(box, radius);
  const foot = box.height - radius;
  paint(canvas, { ...box, height: radius }, colour, cover);
  paint(canvas, { ...box, top: box.top + radius, height: foot - radius }, colour);
  paint(canvas, { ...box, top: box.top + foot, height: radius }, colour, (x, y) =>
    cover(x, y + foot),
  );
}

function roundedCorners({ width, height }: Size, radius: number): Coverage {
  return (x, y) => {
    const across = radius - Math.min(x + 0.5, width - x - 0.5);
    const down = radius - Math.min(y + 0.5, height - y - 0.5);
    if (across <= 0 || down <= 0) return 1;
    return Math.max(0, Math.min(1, radius - Math.hypot(across, down) + 0.5));
  };
}

export function inset({ left, top, width, height }: Box, by: number): Box {
  return { left: left + by, top: top + by, width: width - 2 * by, height: height - 2 * by };
}
