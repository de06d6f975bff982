import { and, eq, inArray, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import type { Database } from "#server/platform/database";
import { cohosts } from "#shared/schema/cohosts";
import { events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { isFor } from "./addressees.ts";
import { sentOrPaidBy } from "./payer.ts";

// Locks are taken in one order: events, their queued messages, the account, then guests. An
// operation that starts from an account or a guest calls one of these first.

function lockQueued(db: Database, which: SQL) {
  // Wrapped so that the planner goes by `which`, and never through an index of the whole queue.
  const queued = and(which, sql`(${outbox.status} = 'queued') is true`);
  return db.select({ id: outbox.id }).from(outbox).where(queued).for("no key update");
}

async function lockEvents(db: Database, which: SQL): Promise<void> {
  await db
    .select({ id: events.id })
    .from(events)
    .where(which)
    .orderBy(events.id)
    .for("no key update");
}

const queuedOfGuest = batchedSelect(
  "lock_guest_queue",
  { guestId: outbox.guestId },
  (db, { guestId }) => lockQueued(db, isFor(guestId)),
);

export function lockGuestQueue(tx: Context, guestId: string): Promise<unknown> {
  return queuedOfGuest(tx.db, { guestId });
}

/** Locks the events that they host or co-host too, so that no send or edit is under way. */
export async function lockHostQueue(tx: Context, hostId: string): Promise<void> {
  const cohosted = tx.db
    .select({ id: cohosts.eventId })
    .from(cohosts)
    .where(eq(cohosts.accountId, hostId));
  await lockEvents(
    tx.db,
    sql`${events.hostId} = ${hostId} or ${events.id} = any(array(${cohosted}))`,
  );
  await lockQueued(tx.db, sentOrPaidBy(hostId));
}

/**
 * When a campaign's message fails, its guest's other queued messages are revised. When it returns to
 * the queue, that happens under the event's lock. This takes those locks before the message's own.
 */
export async function lockForRevision(
  tx: Context,
  which: SQL,
  status: "failed" | "queued",
): Promise<void> {
  const theirs = (column: SQLWrapper): SQL =>
    sql`(select ${column} from ${outbox} where (${which}) and ${outbox.campaignId} is not null)`;
  if (status === "queued") await lockEvents(tx.db, inArray(events.id, theirs(outbox.eventId)));
  await lockQueued(tx.db, inArray(outbox.guestId, theirs(outbox.guestId)));
}
