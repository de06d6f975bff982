import { findBox, requireBox } from "./boxes.ts";

/** A run of one track's samples in the file. */
export interface Chunk {
  offset: number;
  length: number;
}

/** Over an hour of frames, which is more than fits in an upload. */
const MAX_CHUNKS = 200_000;

/** Works out from a track's sample table where its picture or sound lies. */
export function readChunks(table: Buffer): Chunk[] {
  const wide = findBox(table, "co64");
  const offsets = wide ?? requireBox(table, "stco");
  const runs = requireBox(table, "stsc");
  const sizes = requireBox(table, "stsz");
  const [count, runCount] = [offsets.readUInt32BE(4), runs.readUInt32BE(4)];
  if (count === 0 || count > MAX_CHUNKS) throw new RangeError("an impossible number of chunks");
  const commonSize = sizes.readUInt32BE(4);

  const chunks: Chunk[] = [];
  for (let index = 0, run = 0, sample = 0; index < count; index++) {
    // A run is its first chunk, counted from one, then the samples in each of its chunks.
    while (run + 1 < runCount && runs.readUInt32BE(8 + 12 * (run + 1)) <= index + 1) run++;
    const samples = runs.readUInt32BE(12 + 12 * run);
    let length = commonSize * samples;
    if (commonSize === 0) {
      for (const end = sample + samples; sample < end; sample++)
        length += sizes.readUInt32BE(12 + 4 * sample);
    }
    const offset = wide
      ? Number(wide.readBigUInt64BE(8 + 8 * index))
      : offsets.readUInt32BE(8 + 4 * index);
    chunks.push({ offset, length });
  }
  return chunks;
}
