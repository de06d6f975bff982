/**
 * Guests' cards differ only in a name and a code, so a card is encoded in horizontal bands and only
 * the bands that change are decoded and encoded again. JPEG allows this: with the standard Huffman
 * tables, the data of each band is a valid restart interval of the whole picture.
 */
import { randomUUID } from "node:crypto";
import sharp from "sharp";
import type { Box, Size } from "#shared/wedding/card-layout";
import type { Pixels } from "./lettering.ts";
import { copyOf, encode } from "./paint.ts";
import { cacheOf, MEGABYTE } from "./picture-cache.ts";

/** The side of JPEG's unit of coding, when colour is stored at half resolution. */
const BLOCK = 16;
const BAND_HEIGHT = 6 * BLOCK;

const MARKERS = { frame: 0xc0, firstRestart: 0xd0, end: 0xd9, scan: 0xda, restartInterval: 0xdd };

/** A picture as one JPEG for each band. It takes a twentieth of the memory of its pixels. */
export interface BandedPicture extends Bands {
  id: string;
}

type Bands = Size & { bands: Buffer[] };

export interface Patch {
  box: Box;
  /** `canvas` is only part of the picture, and `box` is the patch's place on it. */
  draw(canvas: Pixels, box: Box): void;
}

/** The bands under the name and the code, decoded, for the few pictures that are busiest. */
const cachedStrip = cacheOf<Pixels>(24 * MEGABYTE, ({ data }) => data.length);

export async function encodeInBands(pixels: Pixels): Promise<BandedPicture> {
  const { width, height } = pixels.info;
  const bands: Buffer[] = [];
  for (let top = 0; top < height; top += BAND_HEIGHT) bands.push(await encode(bandOf(pixels, top)));
  return { id: randomUUID(), width, height, bands };
}

/** The picture as a JPEG with these patches on it. `picture` is not changed. */
export async function repaint(picture: BandedPicture, patches: Patch[]): Promise<Buffer> {
  const changed = [...picture.bands.keys()].filter((index) =>
    patches.some(({ box }) => touches(box, index)),
  );
  if (changed.length === 0) return joinBands(picture);

  const strip = await cachedStrip(`${picture.id} ${changed}`, () => decodeBands(picture, changed));
  const canvas = copyOf(strip);
  for (const { box, draw } of patches) {
    const first = changed.find((index) => touches(box, index));
    if (first === undefined) continue;
    const leftOut = first - changed.indexOf(first);
    draw(canvas, { ...box, top: box.top - leftOut * BAND_HEIGHT });
  }
  const bands = [...picture.bands];
  for (const [place, index] of changed.entries()) {
    bands[index] = await encode(bandOf(canvas, place * BAND_HEIGHT));
  }
  return joinBands({ ...picture, bands });
}

/** The bands at these indexes, one under the other. */
function decodeBands({ width, height, bands }: Bands, indexes: number[]): Promise<Pixels> {
  const heights = indexes.map((index) => Math.min(BAND_HEIGHT, height - index * BAND_HEIGHT));
  const jpeg = joinBands({
    width,
    height: heights.reduce((sum, each) => sum + each),
    bands: bands.filter((_, index) => indexes.includes(index)),
  });
  return sharp(jpeg).raw().toBuffer({ resolveWithObject: true });
}

function touches({ top, height }: Box, band: number): boolean {
  return top < (band + 1) * BAND_HEIGHT && band * BAND_HEIGHT < top + height;
}

function bandOf({ data, info }: Pixels, top: number): Pixels {
  const height = Math.min(BAND_HEIGHT, info.height - top);
  const rowBytes = info.width * info.channels;
  return {
    data: data.subarray(top * rowBytes, (top + height) * rowBytes),
    info: { width: info.width, height, channels: info.channels },
  };
}

/** The picture as one JPEG. */
export function joinBands({ bands, ...size }: Bands): Buffer {
  const parts = bands.flatMap((band, index) => {
    const scan = findSegment(band, MARKERS.scan);
    const data = band.subarray(scan.end, -2);
    return index === 0
      ? [tablesOf(band, size), restartInterval(size), band.subarray(scan.start, scan.end), data]
      : [marker(MARKERS.firstRestart + ((index - 1) % 8)), data];
  });
  return Buffer.concat([...parts, marker(MARKERS.end)]);
}

/** All that comes before a band's scan, with the height of the whole picture. */
function tablesOf(band: Buffer, { height }: Size): Buffer {
  const tables = Buffer.from(band.subarray(0, findSegment(band, MARKERS.scan).start));
  tables.writeUInt16BE(height, findSegment(tables, MARKERS.frame).start + 5);
  return tables;
}

function restartInterval({ width }: Size): Buffer {
  const segment = Buffer.from([0xff, MARKERS.restartInterval, 0, 4, 0, 0]);
  segment.writeUInt16BE(Math.ceil(width / BLOCK) * (BAND_HEIGHT / BLOCK), 4);
  return segment;
}

function marker(code: number): Buffer {
  return Buffer.from([0xff, code]);
}

/** After the opening marker, each segment is its marker and then its length. */
function findSegment(jpeg: Buffer, code: number): { start: number; end: number } {
  for (let start = 2; ; ) {
    const end = start + 2 + jpeg.readUInt16BE(start + 2);
    if (jpeg[start + 1] === code) return { start, end };
    start = end;
  }
}
