import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { later, MINUTE } from "#shared/basics/dates";
import { outbox } from "#shared/schema/outbox";
import { moveManyMessages, moveMessages } from "../messages/move-messages.ts";

/** Longer than a sender waits for any one message. */
const ABANDONED_MS = 3 * MINUTE;

/** A provider that has not reported a code as undelivered by now will not do so in time. */
const CODE_KEPT_MS = 10 * MINUTE;

/** Wipes the codes that were kept in case another channel had to send them. */
export async function wipeKeptCodes(ctx: Context): Promise<void> {
  const kept = sql`${outbox.hostId} is null and ${outbox.status} = 'sent'
    and ${outbox.sealed} is not null and ${outbox.leftAt} < ${later(ctx.clock.now(), -CODE_KEPT_MS)}`;
  await ctx.db.update(outbox).set({ sealed: null }).where(kept);
}

/** Cancels expired messages, and marks `unknown` those that a dead sender left in `sending`. */
export async function endOverdueMessages(ctx: Context): Promise<void> {
  const now = ctx.clock.now();
  const stale = sql`${outbox.status} = 'queued' and ${outbox.expiresAt} <= ${now}`;
  const abandoned = sql`${outbox.status} = 'sending' and ${outbox.leftAt} < ${later(now, -ABANDONED_MS)}`;
  if ((await ctx.db.$count(outbox, sql`(${stale}) or (${abandoned})`)) === 0) return;
  await moveManyMessages(ctx, stale, { status: "cancelled", reason: "expired" });
  await moveMessages(ctx, abandoned, { status: "unknown" });
}
