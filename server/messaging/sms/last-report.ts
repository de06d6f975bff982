import { z } from "zod";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { later, MINUTE } from "#shared/basics/dates";

const lastReport: Setting<{ numberId: string; at: Date } | null> = {
  key: "sms-last-report",
  schema: z.object({ numberId: z.string(), at: z.coerce.date() }).nullable(),
  initial: null,
};

export async function lastReportAt(ctx: Context, numberId: string): Promise<Date | null> {
  const last = await readSetting(ctx, lastReport);
  return last?.numberId === numberId ? last.at : null;
}

/** Writes once a minute at most, since reports come by the hundred. */
export async function recordReportTime(ctx: Context, numberId: string): Promise<void> {
  const at = ctx.clock.now();
  const last = await lastReportAt(ctx, numberId);
  if (last && later(last, MINUTE) > at) return;
  await writeSetting(ctx, lastReport, { numberId, at });
  announce(ctx, null, "numbers");
}
