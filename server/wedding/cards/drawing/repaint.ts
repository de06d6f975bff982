/**
 * Guests' cards differ only in a name and a code, so a card is encoded in horizontal bands and only
 * the bands that change are decoded and encoded again. JPEG allows this: with the standard Huffman
 * tables, the data of each band is a valid restart interval of the whole picture.
 */
import sharp from "sharp";
import type { Box, Size } from "#shared/wedding/card-layout";
import type { Pixels } from "./lettering.ts";
import { encode } from "./paint.ts";

/** The side of JPEG's unit of coding, when colour is stored at half resolution. */
const BLOCK = 16;
const BAND_HEIGHT = 6 * BLOCK;

const MARKERS = { frame: 0xc0, firstRestart: 0xd0, end: 0xd9, scan: 0xda, restartInterval: 0xdd };

/** A picture as one JPEG for each band. It takes a twentieth of the memory of its pixels. */
export interface BandedPicture extends Size {
  bands: Buffer[];
}

export interface Patch {
  box: Box;
  /** `canvas` is only part of the picture, and `box` is the patch's place on it. */
  draw(canvas: Pixels, box: Box): void;
}

export async function encodeInBands(pixels: Pixels): Promise<BandedPicture> {
  const { width, height } = pixels.info;
  const bands: Buffer[] = [];
  for (let top = 0; top < height; top += BAND_HEIGHT) bands.push(await encode(bandOf(pixels, top)));
  return { width, height, bands };
}

/** The picture as a JPEG with these patches on it. `picture` is not changed. */
export async function repaint(picture: BandedPicture, patches: Patch[]): Promise<Buffer> {
  const changed = picture.bands
    .map((band, index) => ({ band, index }))
    .filter(({ index }) => patches.some(({ box }) => touches(box, index)));
  if (changed.length === 0) return joinBands(picture);

  const heights = changed.map(({ index }) =>
    Math.min(BAND_HEIGHT, picture.height - index * BAND_HEIGHT),
  );
  const strip = joinBands({
    width: picture.width,
    height: heights.reduce((sum, height) => sum + height),
    bands: changed.map(({ band }) => band),
  });
  const canvas = await sharp(strip).raw().toBuffer({ resolveWithObject: true });
  for (const { box, draw } of patches) {
    const place = changed.findIndex(({ index }) => touches(box, index));
    const first = changed[place];
    if (first) draw(canvas, { ...box, top: box.top - (first.index - place) * BAND_HEIGHT });
  }
  const bands = [...picture.bands];
  for (const [place, { index }] of changed.entries()) {
    bands[index] = await encode(bandOf(canvas, place * BAND_HEIGHT));
  }
  return joinBands({ ...picture, bands });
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
export function joinBands({ bands, ...size }: BandedPicture): Buffer {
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
