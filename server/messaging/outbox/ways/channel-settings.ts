import { z } from "zod";
import type { Context } from "#server/platform/context";
import { wake } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { LIMITS_TOPIC } from "../pacing/limits.ts";

/** Whether hosts may use the official way is not here: it is each number's `openToHosts`. */
const schema = z.object({
  own: z.boolean().default(true),
  sms: z.boolean().default(true),
  /** In riyals, like the ceiling. */
  officialPrice: z.number().default(0),
  smsPartPrice: z.number().default(0),
  dailyCeiling: z.number().nullable().default(null),
});

export type ChannelSettings = z.output<typeof schema>;

export const channelSettings: Setting<ChannelSettings> = {
  key: "channel-settings",
  schema,
  initial: schema.parse({}),
};

export const PLANNER_TOPIC = "outbox:plans";

/** Has a worker check every plan now, and not at its next round. */
export function wakePlanner(ctx: Context): void {
  wake(ctx, PLANNER_TOPIC);
}

export async function changeChannelSettings(
  ctx: Context,
  change: Partial<ChannelSettings>,
): Promise<void> {
  const stored = await readSetting(ctx, channelSettings);
  await writeSetting(ctx, channelSettings, { ...stored, ...change });
  wake(ctx, LIMITS_TOPIC);
  wakePlanner(ctx);
}
