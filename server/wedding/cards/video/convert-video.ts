import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { Size } from "#shared/wedding/card-layout";
import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";
import { cleanVideo } from "./clean-video.ts";
import { encodingOptions, MAX_SECONDS } from "./encoding-options.ts";
import type { Ffmpeg } from "./find-ffmpeg.ts";
import { inputArguments, probeVideo } from "./probe-video.ts";
import { videoRefusal } from "./refusals.ts";
import { runLimited } from "./run-limited.ts";

/** 4K in any of its shapes. */
const MAX_PIXELS = 4096 * 2400;
const QUIET = ["-nostdin", "-v", "error"];
const THREADS = ["-threads", "2"];

export interface ConvertedVideo extends Size {
  content: Buffer;
  /** A PNG from the middle, because invitations tend to fade in from black. */
  frame: Buffer;
}

/** Converts the file at `source`, writing beside it. `onProgress` is given a share from 0 to 1. */
export async function convertVideo(
  tools: Ffmpeg,
  source: string,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<ConvertedVideo> {
  const facts = await probeVideo(tools, source, signal);
  if (facts.width * facts.height > MAX_PIXELS) throw videoRefusal("tooManyPixels");
  requireShort(facts.seconds ?? 0);
  if (facts.isHdr && !tools.convertsHdr) throw videoRefusal("noFfmpeg");

  const output = `${source}.mp4`;
  const reading = [...THREADS, "-max_pixels", String(MAX_PIXELS), ...inputArguments(source)];
  const writing = [...THREADS, ...encodingOptions(facts), `file:${output}`];
  const general = [...QUIET, "-filter_threads", "1", "-progress", "pipe:1"];
  await runLimited([tools.ffmpeg, ...general, ...reading, ...writing], signal, (line) => {
    const microseconds = /^out_time_us=(\d+)$/.exec(line)?.[1];
    if (microseconds && facts.seconds) {
      onProgress(Math.min(1, Number(microseconds) / 1e6 / facts.seconds));
    }
  });

  const { seconds = 0 } = await probeVideo(tools, output, signal);
  requireShort(seconds);
  // ffmpeg reports success for a file that was cut short.
  if (seconds < 0.9 * (facts.seconds ?? 0) - 1) throw videoRefusal("unreadable");
  if ((await stat(output)).size > UPLOAD_LIMITS.megabytes * 2 ** 20) {
    throw videoRefusal("notConverted");
  }
  const frame = await takeFrame(tools, output, seconds / 2, signal);
  return { ...cleanVideo(await readFile(output)), frame };
}

function requireShort(seconds: number): void {
  if (seconds > MAX_SECONDS + 1) throw videoRefusal("tooLong");
}

async function takeFrame(
  tools: Ffmpeg,
  video: string,
  second: number,
  signal: AbortSignal,
): Promise<Buffer> {
  const output = `${video}.png`;
  const reading = [...THREADS, "-ss", String(second), ...inputArguments(video)];
  const writing = [...THREADS, "-frames:v", "1", "-update", "1", `file:${output}`];
  await runLimited([tools.ffmpeg, ...QUIET, ...reading, ...writing], signal);
  // A still picture with music may have no frame after its first.
  if (second > 0 && !existsSync(output)) return takeFrame(tools, video, 0, signal);
  return readFile(output);
}
