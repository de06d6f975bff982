import type { Config } from "#server/platform/config";
import { findFfmpeg } from "#server/wedding/cards/video/find-ffmpeg";
import type { Finding } from "./finding.ts";

const REFUSED = "hosts are asked to save an iPhone's video again as H.264, of 15 MB at most";

export async function checkVideo(config: Config): Promise<Finding[]> {
  const finding = (level: Finding["level"], text: string): Finding[] => [
    { level, topic: "video", text },
  ];
  if (config.FFMPEG_PATH === "off") return finding("ok", `FFMPEG_PATH is off, so ${REFUSED}.`);
  if (config.ROLE === "web") {
    return finding("ok", "The workers convert video. Run doctor on each to check its ffmpeg.");
  }
  const found = await findFfmpeg(config);
  if (!found) {
    return finding(
      "warn",
      `There is no ffmpeg with libx264 and ffprobe at "${config.FFMPEG_PATH}", so ${REFUSED}. Install ffmpeg, or set FFMPEG_PATH.`,
    );
  }
  return found.convertsHdr
    ? finding("ok", `ffmpeg ${found.version} converts video.`)
    : finding(
        "warn",
        `ffmpeg ${found.version} was built without libzimg, so HDR video is refused.`,
      );
}
