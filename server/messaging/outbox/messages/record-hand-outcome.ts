import { type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { HOUR, later } from "#shared/basics/dates";
import { outbox } from "#shared/schema/outbox";
import { moveMessages, recallMessages } from "./move-messages.ts";
import { STILL_WANTED } from "./still-wanted.ts";

export type HandOutcome = "sent" | "not_on_whatsapp";

const UNDO_MS = HOUR;

/** A message whose chat the host has opened still waits, but has a `leftAt`: it may have left. */
export async function recordChatOpened(ctx: Context, id: string): Promise<void> {
  const waiting = sql`${outbox.id} = ${id} and ${outbox.byHand} and ${outbox.status} = 'queued'`;
  await ctx.db.update(outbox).set({ leftAt: ctx.clock.now() }).where(waiting);
}

/** Only the first outcome counts, so a message is not refunded while it is marked sent. */
export async function recordHandOutcome(
  ctx: Context,
  id: string,
  outcome: HandOutcome,
): Promise<void> {
  await moveMessages(
    ctx,
    sql`${outbox.id} = ${id} and ${outbox.byHand} and ${outbox.status} = 'queued'`,
    outcome === "sent"
      ? { status: "sent", leftAt: ctx.clock.now() }
      : { status: "failed", reason: outcome, leftAt: null },
  );
}

/** Marked sent a short while ago. An answer since then, from anyone on the phone, shows that it did arrive. */
export function mayUndo(now: Date): SQL {
  return sql`${outbox.byHand} and ${outbox.status} = 'sent'
    and ${outbox.leftAt} > ${later(now, -UNDO_MS)} and ${STILL_WANTED}
    and not exists (select from guests answerer
      where answerer.event_id = ${outbox.eventId} and answerer.phone = ${outbox.phone}
        and answerer.answered_at > ${outbox.leftAt})`;
}

/** The host says that it did not leave after all. It waits again, and its charge stands. */
export async function undoHandMessage(ctx: Context, id: string): Promise<boolean> {
  const which = sql`${outbox.id} = ${id}
    and (${outbox.byHand} and ${outbox.status} = 'queued' or ${mayUndo(ctx.clock.now())})`;
  return (await recallMessages(ctx, which, { status: "queued", leftAt: null })).length > 0;
}
