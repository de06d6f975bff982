import { execFile } from "node:child_process";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import type { Config } from "#server/platform/config";
import { SECOND } from "#shared/basics/dates";

export interface Ffmpeg {
  ffmpeg: string;
  ffprobe: string;
  version: string;
  /** It was built with zimg, without which HDR video is refused. */
  convertsHdr: boolean;
}

/** Looked for each time, so that installing it needs no restart. It must be able to write H.264. */
export async function findFfmpeg({ FFMPEG_PATH: ffmpeg }: Config): Promise<Ffmpeg | undefined> {
  if (ffmpeg === "off") return undefined;
  const ffprobe = ffmpeg === basename(ffmpeg) ? "ffprobe" : join(dirname(ffmpeg), "ffprobe");
  const [build, probeBuild] = await Promise.all([describeBuild(ffmpeg), describeBuild(ffprobe)]);
  if (!build?.includes("--enable-libx264") || !probeBuild) return undefined;
  const version = /version (\S+)/.exec(build)?.[1] ?? "";
  return { ffmpeg, ffprobe, version, convertsHdr: build.includes("--enable-libzimg") };
}

async function describeBuild(program: string): Promise<string | undefined> {
  const running = promisify(execFile)(program, ["-version"], { timeout: 30 * SECOND });
  return (await running.catch(() => undefined))?.stdout;
}
