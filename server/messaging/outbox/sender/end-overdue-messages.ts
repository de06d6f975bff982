import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { later, MINUTE } from "#shared/basics/dates";
import { outbox } from "#shared/schema/outbox";
import { moveMessages } from "../messages/move-messages.ts";

/** Longer than a sender waits for any one message. */
const ABANDONED_MS = 3 * MINUTE;

/** Cancels expired messages, and marks `unknown` those that a dead sender left in `sending`. */
export async function endOverdueMessages(ctx: Context): Promise<void> {
  const now = ctx.clock.now();
  const stale = sql`${outbox.status} = 'queued' and ${outbox.expiresAt} <= ${now}`;
  const abandoned = sql`${outbox.status} = 'sending' and ${outbox.leftAt} < ${later(now, -ABANDONED_MS)}`;
  if ((await ctx.db.$count(outbox, sql`(${stale}) or (${abandoned})`)) === 0) return;
  await moveMessages(ctx, stale, { status: "cancelled", reason: "expired" });
  await moveMessages(ctx, abandoned, { status: "unknown" });
}
