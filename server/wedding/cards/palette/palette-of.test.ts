import sharp from "sharp";
import { expect, test } from "vitest";
import { channelsOf, isDark } from "./colour.ts";
import { paletteOf } from "./palette-of.ts";

/** A card of one colour, with a thin frame in another and lines of grey text. */
function artwork(paper: string, frame: string): Promise<Buffer> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="1000">
    <rect width="800" height="1000" fill="${paper}"/>
    <rect x="40" y="40" width="720" height="920" fill="none" stroke="${frame}" stroke-width="8"/>
    <path d="M150 400h500M150 500h500M150 600h500" stroke="#777" stroke-width="30"/></svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 88 }).toBuffer();
}

const near = (colour: string) => channelsOf(colour).map((channel) => expect.closeTo(channel, -1.6));

test("a light card gives its own paper, and its thin red frame outweighs its grey text", async () => {
  const { paper, display } = await paletteOf(await artwork("#fbf3e6", "#8a2748"));
  expect(channelsOf(paper)).toEqual(near("#fbf3e6"));
  expect(channelsOf(display)).toEqual(near("#8a2748"));
});

test("a dark card gives a dark paper and its gold", async () => {
  const { paper, display, ink } = await paletteOf(await artwork("#0b1f3f", "#d9b66f"));
  expect(channelsOf(paper)).toEqual(near("#0b1f3f"));
  expect(channelsOf(display)).toEqual(near("#d9b66f"));
  expect(isDark(ink)).toBe(false);
});
