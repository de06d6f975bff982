import { and, eq } from "drizzle-orm";
import { isForAnyOf } from "#server/messaging/outbox/messages/addressees";
import type { Context } from "#server/platform/context";
import { accessEvent, accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { type Guest, guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { GUEST_MISSING, getVisibleGuest } from "../get-guest.ts";

/**
 * Call it before editing these guests, or the whole list. It locks the event and then its queued
 * messages, in the order that sending does, so that the two cannot deadlock. It lets co-hosts in.
 */
export async function lockForEdit(
  tx: Context,
  actorId: string,
  eventId: string,
  guestIds?: string[],
): Promise<EventAccess> {
  const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
  await lockQueuedMessages(tx, eventId, guestIds);
  return access;
}

/** The same for one guest, whose row is locked too. */
export async function lockGuestForEdit(
  tx: Context,
  actorId: string,
  guestId: string,
): Promise<EventAccess & { guest: Guest }> {
  const options = { lock: true, cohosts: true, missing: GUEST_MISSING };
  const access = await accessEventOf(tx, actorId, guests, guestId, options);
  await lockQueuedMessages(tx, access.event.id, [guestId]);
  return { ...access, guest: await getVisibleGuest(tx, access, guestId, { lock: true }) };
}

async function lockQueuedMessages(
  tx: Context,
  eventId: string,
  guestIds?: string[],
): Promise<void> {
  const theirs = and(eq(outbox.eventId, eventId), guestIds && isForAnyOf(guestIds));
  await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(theirs, eq(outbox.status, "queued")))
    .for("no key update");
}
