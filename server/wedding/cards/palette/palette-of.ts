import sharp from "sharp";
import type { CardColours } from "#shared/wedding/card-design";
import { luminance } from "#shared/wedding/contrast";
import { limitDrawing } from "../drawing/limit-drawing.ts";
import {
  BLACK,
  type Channels,
  channelsOf,
  colourOf,
  isDark,
  mix,
  mixUntil,
  readableOn,
  saturate,
  WHITE,
} from "./colour.ts";

/** A group of similar pixels: their mean colour, and their share of the picture. */
interface Swatch {
  colour: string;
  share: number;
}

const SAMPLE_SIDE = 128;
/** Fewer pixels than this are specks, or the soft edges of letters. */
const LEAST_SHARE = 0.001;
/** Colours closer than this, in steps of red, green and blue, count as one. */
const SAME_COLOUR = 70;
/** Text is tiring on a middle tone, so the paper is taken to one of these luminances. */
const PAPER = { dark: 0.03, light: 0.85 };

/**
 * Colours that go with a picture. Its commonest colour becomes the paper, and its most striking
 * ones the text, each shaded until it can be read on that paper.
 */
export async function paletteOf(picture: Buffer): Promise<CardColours> {
  const swatches = swatchesOf(await samplePixels(picture));
  const background = swatches[0]?.colour ?? WHITE;
  const paper = isDark(background)
    ? mixUntil(background, BLACK, (shade) => luminance(shade) <= PAPER.dark)
    : mixUntil(background, WHITE, (shade) => luminance(shade) >= PAPER.light);
  const [art1 = background, art2 = art1, art3 = art2] = strikingColours(swatches, paper);
  // A pastel that is only darkened turns to mud.
  const forText = (colour: string): string => (isDark(paper) ? colour : saturate(colour, 0.58));
  return {
    paper,
    ink: readableOn(paper, mix(art1, isDark(paper) ? WHITE : BLACK, 0.75), 7),
    display: readableOn(paper, forText(art1), 5.5),
    accent: readableOn(paper, forText(art2)),
    art1,
    art2,
    art3,
  };
}

/** Pixels are picked and not averaged, which would blend thin gold lines into their paper. */
function samplePixels(picture: Buffer): Promise<Buffer> {
  return limitDrawing(() =>
    sharp(picture)
      .resize(SAMPLE_SIDE, SAMPLE_SIDE, { fit: "fill", kernel: "nearest", fastShrinkOnLoad: false })
      .flatten({ background: WHITE })
      .toColourspace("srgb")
      .raw()
      .toBuffer(),
  );
}

/** The largest comes first. Pixels are grouped by the top three bits of each channel. */
function swatchesOf(pixels: Buffer): Swatch[] {
  const groups = new Map<number, { count: number; sums: Channels }>();
  for (let at = 0; at < pixels.length; at += 3) {
    const key = pixels.readUIntBE(at, 3) & 0xe0e0e0;
    const group = groups.get(key) ?? { count: 0, sums: [0, 0, 0] };
    group.count++;
    for (const channel of [0, 1, 2] as const) group.sums[channel] += pixels.readUInt8(at + channel);
    groups.set(key, group);
  }
  return [...groups.values()]
    .map(({ count, sums }) => ({
      colour: colourOf(sums.map((sum) => sum / count)),
      share: count / SAMPLE_SIDE ** 2,
    }))
    .sort((one, other) => other.share - one.share);
}

/** Those that differ from the paper and from each other, the most striking first. */
function strikingColours(swatches: Swatch[], paper: string): string[] {
  const ranked = swatches
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((one, other) => prominence(other) - prominence(one));
  const chosen: string[] = [];
  for (const { colour } of ranked) {
    const isNew = [paper, ...chosen].every((taken) => distance(taken, colour) > SAME_COLOUR);
    if (isNew) chosen.push(colour);
  }
  return chosen;
}

/** A little gold outweighs a lot of grey. */
function prominence({ colour, share }: Swatch): number {
  const channels = channelsOf(colour);
  const vividness = (Math.max(...channels) - Math.min(...channels)) / 255;
  return Math.sqrt(share) * (vividness + 0.05) ** 2;
}

function distance(one: string, other: string): number {
  const target = channelsOf(other);
  return Math.hypot(...channelsOf(one).map((channel, at) => channel - (target[at] ?? 0)));
}
