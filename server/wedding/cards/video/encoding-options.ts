import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";
import type { VideoFacts } from "./probe-video.ts";

export const MAX_SECONDS = UPLOAD_LIMITS.videoMinutes * 60;
const LONGEST_SIDE = 1280;
const MAX_FRAMES_PER_SECOND = 30;
const SOUND_BITS_PER_SECOND = 96_000;
const MAX_PICTURE_BITS_PER_SECOND = 2_500_000;
/** The encoder may run ahead of its rate by this much. */
const BUFFER_SECONDS = 2;
/** A megabyte is left for the index. */
const BUDGET_BITS = (UPLOAD_LIMITS.megabytes - 1) * 2 ** 20 * 8;

/** 203 nits is where HDR puts white paper. Only what is brighter than the midtones is compressed. */
const HDR_TO_SDR = [
  "zscale=transfer=linear:npl=203",
  "format=gbrpf32le",
  "zscale=primaries=bt709",
  "tonemap=mobius:param=0.7:desat=0",
  "zscale=transfer=bt709:matrix=bt709:range=tv",
];

/** ffmpeg's options for H.264 and AAC that every phone plays, small enough for WhatsApp. */
export function encodingOptions(facts: VideoFacts): string[] {
  const seconds = (facts.seconds ?? MAX_SECONDS) + BUFFER_SECONDS;
  const rate = Math.min(
    MAX_PICTURE_BITS_PER_SECOND,
    Math.floor(BUDGET_BITS / seconds - SOUND_BITS_PER_SECOND),
  );
  const options = {
    vf: filtersFor(facts).join(","),
    "c:v": "libx264",
    preset: "veryfast",
    // WhatsApp on Android does not play High with B-frames.
    "profile:v": "main",
    bf: 0,
    crf: 22,
    maxrate: rate,
    bufsize: rate * BUFFER_SECONDS,
    colorspace: "bt709",
    color_primaries: "bt709",
    color_trc: "bt709",
    "c:a": "aac",
    "b:a": SOUND_BITS_PER_SECOND,
    ac: 2,
    ar: 44_100,
    map_metadata: -1,
    map_chapters: -1,
    // A file may be longer than it says. Going a little further shows that it is.
    t: MAX_SECONDS + 2,
    f: "mp4",
  };
  const pairs = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
  return ["-map", "0:V:0", "-map", "0:a:0?", ...pairs];
}

/** ffmpeg has turned the picture upright before these. H.264 needs even sides. */
function filtersFor({ width, height, framesPerSecond, isHdr, namesColours }: VideoFacts): string[] {
  const factor = `min(1,${LONGEST_SIDE}/max(iw*sar,ih))`;
  const even = (side: string): string => `'max(2,2*round(${side}*${factor}/2))'`;
  const scale = `scale=w=${even("iw*sar")}:h=${even("ih")}`;
  // Players take HD that names no colours as BT.709, where ffmpeg would take it as BT.601.
  const from = !namesColours && Math.min(width, height) >= 720 ? "bt709" : "auto";
  return [
    ...(framesPerSecond > MAX_FRAMES_PER_SECOND ? [`fps=${MAX_FRAMES_PER_SECOND}`] : []),
    ...(isHdr
      ? [scale, ...HDR_TO_SDR]
      : [`${scale}:in_color_matrix=${from}:out_color_matrix=bt709:out_range=tv`]),
    "setsar=1",
    "format=yuv420p",
  ];
}
