import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { requireAlone } from "#server/platform/shared-transaction";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";

/** An event as one actor may use it. Its owner is `event.hostId`. */
export interface EventAccess {
  event: Event;
  /** The account whose quota pays for invitations. */
  payerId: string;
  /** The account whose numbers send the messages, and whose opt-outs apply. */
  senderId: string;
  /** A condition on `guests`: those of this event whom the actor may see and change. */
  visibleGuests: SQL;
}

/** The condition on `events` for those that an actor may use. */
export function accessibleTo(actorId: string | SQLWrapper): SQL {
  return eq(events.hostId, actorId);
}

/** The owner's access, which is also that of jobs and listeners, since they have no actor. */
export function ownerAccess(event: Event): EventAccess {
  const visibleGuests = eq(guests.eventId, event.id);
  return { event, payerId: event.hostId, senderId: event.hostId, visibleGuests };
}

function eventStatement(lock: boolean) {
  return prepared((db) => {
    const query = db
      .select()
      .from(events)
      .where(and(eq(events.id, sql.placeholder("id")), accessibleTo(sql.placeholder("actorId"))));
    return lock ? query.for("no key update").prepare("lock_event") : query.prepare("read_event");
  });
}

const [readEvent, lockEvent] = [eventStatement(false), eventStatement(true)];

/**
 * Every operation on an event starts here. An event that the actor may not use answers 404, with
 * the `missing` message. With `lock`, changes to the event wait for this transaction.
 */
export async function accessEvent(
  ctx: Context,
  actorId: string,
  eventId: string | null,
  { lock = false, missing = "لم نجد هذه المناسبة." } = {},
): Promise<EventAccess> {
  if (lock) requireAlone(ctx);
  const statement = (lock ? lockEvent : readEvent)(ctx.db);
  return ownerAccess(found(await statement.execute({ id: eventId, actorId }), missing));
}

/** `accessEvent` for the event of a guest, campaign or other row. Both 404s read the same. */
export async function accessEventOf(
  ctx: Context,
  actorId: string,
  table: PgTable & { id: PgColumn; eventId: PgColumn },
  rowId: string,
  options: { lock?: boolean; missing: string },
): Promise<EventAccess> {
  const rows = await ctx.db
    .select({ eventId: sql<string | null>`${table.eventId}` })
    .from(table)
    .where(eq(table.id, rowId));
  return accessEvent(ctx, actorId, found(rows, options.missing).eventId, options);
}

/** `visibleGuests` for a table that refers to guests. A row that has no guest passes. */
export function guestIsVisible({ visibleGuests }: EventAccess, guestId: PgColumn): SQL {
  return sql`(select ${visibleGuests} from ${guests} where ${guests.id} = ${guestId}) is not false`;
}
