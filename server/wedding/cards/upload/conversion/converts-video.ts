import { LRUCache } from "lru-cache";
import type { Config } from "#server/platform/config";
import type { Context } from "#server/platform/context";
import { MINUTE } from "#shared/basics/dates";
import { findFfmpeg } from "../../video/find-ffmpeg.ts";

/** Screens ask often, and each look starts two programs. */
const looks = new LRUCache<string, boolean, Config>({
  max: 4,
  ttl: 5 * MINUTE,
  fetchMethod: async (_path, _stale, { context }) => (await findFfmpeg(context)) !== undefined,
});

/**
 * A process that only serves the web cannot see its workers' machines, so it takes the video unless
 * conversion is switched off. A worker without ffmpeg then gives the host the same advice.
 */
export async function convertsVideo({ config }: Context): Promise<boolean> {
  if (config.ROLE === "web") return config.FFMPEG_PATH !== "off";
  return looks.forceFetch(config.FFMPEG_PATH, { context: config });
}
