import type { Size } from "#shared/wedding/card-layout";
import { copyBoxes, findBox, readBoxes, writeBox } from "./boxes.ts";
import { NeedsConversion, videoRefusal } from "./refusals.ts";
import { readTracks, shownSize, writeTrack } from "./tracks.ts";

const FILE_TYPE = writeBox("ftyp", Buffer.from("mp42\0\0\0\0mp42isomavc1", "latin1"));

/**
 * Repacks an H.264 MP4 or MOV as a plain MP4 without decoding it. Only the picture and the sound
 * are copied, so no place, device or comment survives, and the index comes first, so it plays
 * while it downloads.
 */
export function cleanVideo(upload: Buffer): Size & { content: Buffer } {
  try {
    return repack(upload);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw videoRefusal("unreadable");
  }
}

function repack(upload: Buffer): Size & { content: Buffer } {
  // Some phones append data of their own after the last box.
  const movie = readBoxes(upload, { allowTrailer: true }).find(({ type }) => type === "moov")?.body;
  if (!movie) throw new RangeError("the file has no index");
  if (findBox(movie, "mvex")) {
    throw new NeedsConversion("unsupported_video", "هذا الفيديو محفوظ بصيغة البث المجزّأ.");
  }
  const tracks = readTracks(movie);
  const chunks = tracks.flatMap((track) => track.chunks).sort((a, b) => a.offset - b.offset);
  const total = chunks.reduce((sum, { length }) => sum + length, 0);
  if (
    total > upload.length ||
    chunks.some(({ offset, length }) => offset + length > upload.length)
  ) {
    throw new RangeError("the index points outside the file");
  }
  const size = shownSize(tracks[0]);
  if (size.width === 0 || size.height === 0) throw new RangeError("the picture has no size");

  // From here on a chunk's offset is within the new samples.
  const samples = Buffer.alloc(total);
  let filled = 0;
  for (const chunk of chunks) {
    upload.copy(samples, filled, chunk.offset, chunk.offset + chunk.length);
    chunk.offset = filled;
    filled += chunk.length;
  }
  const writeIndex = (start: number): Buffer =>
    writeBox(
      "moov",
      copyBoxes(movie, ["mvhd"]),
      ...tracks.map((track) =>
        writeTrack(
          track,
          track.chunks.map(({ offset }) => start + offset),
        ),
      ),
    );
  const start = FILE_TYPE.length + writeIndex(0).length + writeBox("mdat").length;
  return {
    ...size,
    content: Buffer.concat([FILE_TYPE, writeIndex(start), writeBox("mdat", samples)]),
  };
}
