import { getTableColumns, type SQL, sql } from "drizzle-orm";
import { optIn, optOut } from "#server/messaging/outbox/messages/opt-outs";
import { type Context, inTransaction } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";

/** True of a row of `guests` whose phone has asked the event's host, or its own inviter, to stop. */
export const GUEST_OPTED_OUT = sql<boolean>`exists (
  select from opt_outs join events own_event on opt_outs.host_id in (own_event.host_id, guests.inviter_id)
  where own_event.id = guests.event_id and opt_outs.phone = guests.phone)`;

export const guestWithOptOut = { ...getTableColumns(guests), optedOut: GUEST_OPTED_OUT };
export type GuestWithOptOut = Guest & { optedOut: boolean };

/** A guest's wish holds for their inviter and for the host, and so whoever invites them later. */
export function setGuestOptOut(
  ctx: Context,
  { event, guest }: { event: Pick<Event, "hostId">; guest: Pick<Guest, "phone" | "inviterId"> },
  wish: "stop" | "resume",
): Promise<void> {
  const apply = wish === "stop" ? optOut : optIn;
  return inTransaction(ctx, async (tx) => {
    if (guest.inviterId) await apply(tx, guest.inviterId, guest.phone);
    await apply(tx, event.hostId, guest.phone);
  });
}

/** In a query that joins `guests` to `events`: those whom an opt-out from this account concerns. */
export function concernedByOptOut(accountId: string, phone: string): SQL {
  return sql`(guests.phone = ${phone} and ${accountId} in (events.host_id, guests.inviter_id))`;
}
