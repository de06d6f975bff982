/**
 * Guests' cards differ only in a name and a code, so a card is encoded in horizontal bands and only
 * the bands that change are encoded again. JPEG allows this: with the standard Huffman tables, the
 * data of each band is a valid restart interval of the whole picture.
 */
import type { Box, Size } from "#shared/wedding/card-layout";
import type { Pixels } from "./lettering.ts";
import { encode } from "./paint.ts";

/** The side of JPEG's unit of coding, when colour is stored at half resolution. */
const BLOCK = 16;
const BAND_HEIGHT = 6 * BLOCK;

const MARKERS = { frame: 0xc0, firstRestart: 0xd0, end: 0xd9, scan: 0xda, restartInterval: 0xdd };

/** Each picture's untouched bands, as JPEGs. They are dropped with its pixels. */
const encodedBands = new WeakMap<Pixels, Buffer[]>();

/** The picture as a JPEG after `draw`, which may paint only inside `boxes`. `pixels` is not changed. */
export async function repaint(
  pixels: Pixels,
  boxes: Box[],
  draw: (canvas: Pixels) => void,
): Promise<Buffer> {
  const { info } = pixels;
  const tops = Array.from(
    { length: Math.ceil(info.height / BAND_HEIGHT) },
    (_, index) => index * BAND_HEIGHT,
  );
  const changed = tops.filter((top) =>
    boxes.some((box) => box.top < top + BAND_HEIGHT && top < box.top + box.height),
  );
  // Only the changed bands of the canvas are filled, and only they are read.
  const canvas = { info, data: Buffer.allocUnsafe(pixels.data.length) };
  for (const top of changed) bandOf(pixels, top).data.copy(bandOf(canvas, top).data);
  draw(canvas);

  const kept = encodedBands.get(pixels) ?? [];
  encodedBands.set(pixels, kept);
  const bands: Buffer[] = [];
  for (const [index, top] of tops.entries()) {
    if (changed.includes(top)) {
      bands.push(await encode(bandOf(canvas, top)));
    } else {
      kept[index] ??= await encode(bandOf(pixels, top));
      bands.push(kept[index]);
    }
  }
  return joinBands(bands, info);
}

function bandOf({ data, info }: Pixels, top: number): Pixels {
  const height = Math.min(BAND_HEIGHT, info.height - top);
  const rowBytes = info.width * info.channels;
  return {
    data: data.subarray(top * rowBytes, (top + height) * rowBytes),
    info: { width: info.width, height, channels: info.channels },
  };
}

function joinBands(bands: Buffer[], size: Size): Buffer {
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
