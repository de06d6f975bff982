import type { Ffmpeg } from "./find-ffmpeg.ts";
import { videoRefusal } from "./refusals.ts";
import { ProgramFailed, runLimited } from "./run-limited.ts";

export interface VideoFacts {
  width: number;
  height: number;
  /** Undefined when the file does not say, as in a browser's recording. */
  seconds?: number;
  framesPerSecond: number;
  isHdr: boolean;
  /** The file says how its colours are encoded. */
  namesColours: boolean;
}

interface Probed {
  streams?: {
    width?: number;
    height?: number;
    duration?: string;
    r_frame_rate?: string;
    color_transfer?: string;
    color_space?: string;
  }[];
  format?: { duration?: string };
}

/** PQ and HLG. An iPhone records HLG. */
const HDR_TRANSFERS = ["smpte2084", "arib-std-b67"];
/** None of these can name another file or an address, as a playlist does. */
const CONTAINERS = "mov,matroska,avi,asf,mpeg,mpegts,flv";

/** The arguments that make ffmpeg or ffprobe read this one local file and nothing else. */
export function inputArguments(path: string): string[] {
  return ["-protocol_whitelist", "file", "-format_whitelist", CONTAINERS, "-i", `file:${path}`];
}

export async function probeVideo(
  { ffprobe }: Ffmpeg,
  path: string,
  signal: AbortSignal,
): Promise<VideoFacts> {
  const entries =
    "stream=width,height,duration,r_frame_rate,color_transfer,color_space:format=duration";
  // A capital V leaves out an album's cover.
  const query = ["-select_streams", "V:0", "-show_entries", entries, "-of", "json"];
  const lines: string[] = [];
  await runLimited([ffprobe, "-v", "error", ...query, ...inputArguments(path)], signal, (line) =>
    lines.push(line),
  ).catch((error: unknown) => {
    throw error instanceof ProgramFailed ? videoRefusal("unreadable") : error;
  });

  const { streams: [stream] = [], format }: Probed = JSON.parse(lines.join(""));
  if (!stream) throw videoRefusal("soundOnly");
  if (!stream.width || !stream.height) throw videoRefusal("unreadable");
  const [frames = 0, perSeconds = 1] = stream.r_frame_rate?.split("/").map(Number) ?? [];
  return {
    width: stream.width,
    height: stream.height,
    seconds: Number(stream.duration ?? format?.duration) || undefined,
    framesPerSecond: frames / perSeconds || 0,
    isHdr: HDR_TRANSFERS.includes(stream.color_transfer ?? ""),
    namesColours: (stream.color_space ?? "unknown") !== "unknown",
  };
}
