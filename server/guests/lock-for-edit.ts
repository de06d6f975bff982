import { and, eq } from "drizzle-orm";
import type { Event } from "../../shared/schema/events.ts";
import type { Guest } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { getEvent } from "../events/get-event.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { getGuest } from "./get-guest.ts";

/**
 * Comes before any edit of these guests, or of all. Sending locks the event, then messages, then
 * guests, and an edit that rewrites the queue would deadlock with it in any other order.
 */
export async function lockForEdit(
  tx: Context,
  hostId: string,
  eventId: string,
  guestIds?: string[],
): Promise<Event> {
  const event = await getEvent(tx, hostId, eventId, { lock: true });
  const theirs = and(eq(outbox.eventId, eventId), guestIds && isAnyOf(outbox.guestId, guestIds));
  await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(theirs, eq(outbox.status, "queued")))
    .for("no key update");
  return event;
}

/** The same for one guest, whose row is locked too. Another host's guest answers 404. */
export async function lockGuestForEdit(
  tx: Context,
  hostId: string,
  guestId: string,
): Promise<{ guest: Guest; event: Event }> {
  const { event } = await getGuest(tx, hostId, guestId);
  await lockForEdit(tx, hostId, event.id, [guestId]);
  return getGuest(tx, hostId, guestId, { lock: true });
}
