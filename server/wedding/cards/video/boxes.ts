/** MP4 and MOV files are trees of boxes, each a length, a four-letter type and a body. */
export interface Box {
  type: string;
  body: Buffer;
}

const HEADER = 8;
const MAX_BOXES = 10_000;

/** Throws RangeError, as a read past the end of a Buffer does, when the boxes do not add up. */
export function readBoxes(bytes: Buffer, { allowTrailer = false } = {}): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + HEADER <= bytes.length; ) {
    const stated = bytes.readUInt32BE(at);
    const header = stated === 1 ? 2 * HEADER : HEADER;
    const size =
      stated === 1 ? Number(bytes.readBigUInt64BE(at + HEADER)) : stated || bytes.length - at;
    if (size < header || at + size > bytes.length || boxes.length === MAX_BOXES) {
      if (allowTrailer) break;
      throw new RangeError("a box overruns its parent");
    }
    const type = bytes.toString("latin1", at + 4, at + HEADER);
    boxes.push({ type, body: bytes.subarray(at + header, at + size) });
    at += size;
  }
  return boxes;
}

/** The body at the end of a path of types. */
export function findBox(bytes: Buffer, ...path: string[]): Buffer | undefined {
  return path.reduce<Buffer | undefined>(
    (parent, type) => parent && readBoxes(parent).find((box) => box.type === type)?.body,
    bytes,
  );
}

export function requireBox(bytes: Buffer, ...path: string[]): Buffer {
  const body = findBox(bytes, ...path);
  if (!body) throw new RangeError(`there is no ${path.join("/")} box`);
  return body;
}

export function writeBox(type: string, ...parts: Buffer[]): Buffer {
  const box = Buffer.concat([Buffer.alloc(HEADER), ...parts]);
  box.writeUInt32BE(box.length);
  box.write(type, 4, "latin1");
  return box;
}

/** Copies those children of a box that have one of these types. */
export function copyBoxes(parent: Buffer, types: string[]): Buffer {
  const kept = readBoxes(parent).filter(({ type }) => types.includes(type));
  return Buffer.concat(kept.map(({ type, body }) => writeBox(type, body)));
}

export function uint32s(values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, 4 * index);
  return bytes;
}
