import { z } from "zod";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { later, MINUTE } from "#shared/basics/dates";

/** The admin's only proof that the webhook's address and the app secret are right. */
const lastWebhook: Setting<{ numberId: string; at: number } | null> = {
  key: "cloud-last-heard",
  schema: z.object({ numberId: z.string(), at: z.number() }),
  initial: null,
};

export async function lastWebhookAt(ctx: Context, numberId: string): Promise<Date | null> {
  const last = await readSetting(ctx, lastWebhook);
  return last?.numberId === numberId ? new Date(last.at) : null;
}

/** At most once a minute, or every webhook would queue on the one row. */
export async function recordWebhookTime(ctx: Context, numberId: string): Promise<void> {
  const now = ctx.clock.now();
  const before = await lastWebhookAt(ctx, numberId);
  if (before && later(before, MINUTE) > now) return;
  await writeSetting(ctx, lastWebhook, { numberId, at: now.getTime() });
  announce(ctx, null, "numbers");
}
