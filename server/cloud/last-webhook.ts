import { z } from "zod";
import { later, MINUTE } from "../../shared/dates.ts";
import type { Context } from "../platform/context.ts";
import { announce } from "../platform/live.ts";
import { readSetting, type Setting, writeSetting } from "../platform/settings.ts";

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
