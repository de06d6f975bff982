import { z } from "zod";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting } from "#server/platform/settings";
import { wallTime } from "#shared/basics/dates";

const schema = z.object({
  minGapSeconds: z.number().default(20),
  maxGapSeconds: z.number().default(45),
  dailyCap: z.number().default(200),
  warmUpDays: z.number().default(14),
  warmUpDailyInvitations: z.number().default(10),
  /** Hours on the event's clock. The same hour twice means no quiet hours. */
  quietFrom: z.number().default(22),
  quietUntil: z.number().default(8),
});

export type Limits = z.output<typeof schema>;

export const sendingLimits: Setting<Limits> = {
  key: "sending-limits",
  schema,
  initial: schema.parse({}),
};

/** No gaps, cap, warm-up or quiet hours. */
export const NO_LIMITS: Limits = {
  ...sendingLimits.initial,
  minGapSeconds: 0,
  maxGapSeconds: 0,
  dailyCap: 1_000_000,
  warmUpDays: 0,
  quietFrom: 0,
  quietUntil: 0,
};

export const DEMO_LIMITS: Limits = { ...NO_LIMITS, minGapSeconds: 0.04, maxGapSeconds: 0.05 };

/** The demo's switch for the warm-up and the daily cap. */
export const demoHasRealLimits: Setting<boolean> = {
  key: "demo.real-limits",
  schema: z.boolean(),
  initial: false,
};

/** The bus topic that makes every sender reload the limits. */
export const LIMITS_TOPIC = "outbox:limits";

export async function limitsInForce(ctx: Context): Promise<Limits> {
  if (!ctx.config.demo) return readSetting(ctx, sendingLimits);
  if (!(await readSetting(ctx, demoHasRealLimits))) return DEMO_LIMITS;
  const { dailyCap, warmUpDays, warmUpDailyInvitations } = await readSetting(ctx, sendingLimits);
  return { ...DEMO_LIMITS, dailyCap, warmUpDays, warmUpDailyInvitations };
}

export function isQuiet({ quietFrom, quietUntil }: Limits, at: Date, zone: string): boolean {
  if (quietFrom === quietUntil) return false;
  const hour = Number.parseInt(wallTime(at, zone).time, 10);
  return (hour - quietFrom + 24) % 24 < (quietUntil - quietFrom + 24) % 24;
}
