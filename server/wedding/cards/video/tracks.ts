import type { Size } from "#shared/wedding/card-layout";
import { copyBoxes, findBox, readBoxes, requireBox, uint32s, writeBox } from "./boxes.ts";
import { type Chunk, readChunks } from "./read-chunks.ts";
import { NeedsConversion, videoRefusal } from "./refusals.ts";

interface Track {
  kind: "vide" | "soun";
  source: Buffer;
  /** The sample description, as MP4 writes it. */
  description: Buffer;
  chunks: Chunk[];
}

const TABLE = ["mdia", "minf", "stbl"];
/** Baseline, Main, Extended and High: the H.264 profiles that phones play. */
const HIGHEST_PROFILE = 100;

/** The picture and the sound. Every other track is left behind: some log the camera's position. */
export function readTracks(movie: Buffer): [video: Track, ...sound: Track[]] {
  const sources = readBoxes(movie).flatMap(({ type, body }) => (type === "trak" ? body : []));
  const first = (kind: Track["kind"], describe: (table: Buffer) => Buffer): Track[] => {
    const source = sources.find(
      (track) => requireBox(track, "mdia", "hdlr").toString("latin1", 8, 12) === kind,
    );
    if (!source) return [];
    const table = requireBox(source, ...TABLE);
    return [{ kind, source, description: describe(table), chunks: readChunks(table) }];
  };
  const [video] = first("vide", describeVideo);
  if (!video) throw videoRefusal("soundOnly");
  return [video, ...first("soun", describeSound)];
}

function entriesOf(table: Buffer): Buffer {
  return requireBox(table, "stsd").subarray(8);
}

function describeVideo(table: Buffer): Buffer {
  const entries = readBoxes(entriesOf(table));
  if (entries.some(({ type }) => ["hvc1", "hev1", "dvh1", "dvhe"].includes(type))) {
    throw new NeedsConversion(
      "hevc_video",
      "هذا الفيديو بترميز HEVC الذي لا يعمل عند كل المدعوين.",
    );
  }
  const playable = entries.every(
    ({ type, body }) =>
      ["avc1", "avc3"].includes(type) &&
      requireBox(body.subarray(78), "avcC").readUInt8(1) <= HIGHEST_PROFILE,
  );
  if (!playable)
    throw new NeedsConversion("unsupported_video", "ترميز هذا الفيديو لا يقبله واتساب.");
  return requireBox(table, "stsd");
}

/** QuickTime gives AAC a longer header and nests its settings in a `wave` box. MP4 does neither. */
function describeSound(table: Buffer): Buffer {
  const entry = findBox(entriesOf(table), "mp4a");
  const version = entry?.readUInt16BE(8) ?? 0;
  if (!entry || version > 1) {
    throw new NeedsConversion("unsupported_video", "صوت هذا الفيديو لا يقبله واتساب.");
  }
  if (version === 0) return requireBox(table, "stsd");
  const extensions = entry.subarray(44);
  const settings = findBox(extensions, "esds") ?? requireBox(extensions, "wave", "esds");
  const header = Buffer.from(entry.subarray(0, 28)).fill(0, 8, 16).fill(0, 20, 24);
  return Buffer.concat([uint32s([0, 1]), writeBox("mp4a", header, writeBox("esds", settings))]);
}

/** The size as it is shown. A phone held upright records sideways and notes a quarter turn. */
export function shownSize({ source }: Track): Size {
  const header = requireBox(source, "tkhd");
  const [width, height] = [
    header.readUInt16BE(header.length - 8),
    header.readUInt16BE(header.length - 4),
  ];
  const turned = header.readInt32BE(header.length - 44) === 0;
  return turned ? { width: height, height: width } : { width, height };
}

/** Rebuilds a track from only the boxes that playing it needs, with its chunks at `offsets`. */
export function writeTrack({ kind, source, description }: Track, offsets: number[]): Buffer {
  const media = requireBox(source, "mdia");
  const info = requireBox(media, "minf");
  const inThisFile = writeBox("dref", uint32s([0, 1]), writeBox("url ", uint32s([1])));
  const table = writeBox(
    "stbl",
    writeBox("stsd", description),
    copyBoxes(requireBox(info, "stbl"), ["stts", "ctts", "stss", "stsc", "stsz", "sgpd", "sbgp"]),
    writeBox("stco", uint32s([0, offsets.length]), uint32s(offsets)),
  );
  return writeBox(
    "trak",
    copyBoxes(source, ["tkhd", "edts"]),
    writeBox(
      "mdia",
      copyBoxes(media, ["mdhd"]),
      writeBox("hdlr", Buffer.alloc(8), Buffer.from(kind), Buffer.alloc(13)),
      writeBox("minf", copyBoxes(info, ["vmhd", "smhd"]), writeBox("dinf", inThisFile), table),
    ),
  );
}
