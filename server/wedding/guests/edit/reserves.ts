import { and, eq, not, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import type { EventAccess } from "#server/wedding/events/access-event";
import { guests } from "#shared/schema/guests";
import { chosenGuests } from "../list/filter-guests.ts";
import { reportChanged } from "./guest-changes.ts";

// Whoever calls these holds the event's row, so that no send sees the list half changed.

export const RESERVE_ORDER = sql`${guests.reservePlace} nulls last, ${guests.position}`;

/** An invitation that failed can be retried, so it counts as one. So does a link that was paid for. */
const HAS_A_PLACE: SQL = sql`(coalesce(${guests.delivery} <> 'cancelled', false)
  or ${guests.linkPayment} in ('covered', 'paid')
  or ${guests.rsvp} = 'accepted' or ${guests.arrivedSeats} > 0)`;

/** Moves guests to the end of the reserve list, or out of it. Whoever was invited keeps their place. */
export async function setReserve(
  tx: Context,
  access: EventAccess,
  guestIds: string[],
  reserve: boolean,
): Promise<{ moved: number; alreadyInvited: number }> {
  const changing = and(chosenGuests(access, guestIds), eq(guests.reserve, !reserve));
  const rows = await tx.db
    .update(guests)
    .set({ reserve, reservePlace: null })
    .where(and(changing, reserve ? not(HAS_A_PLACE) : undefined))
    .returning({ id: guests.id, position: guests.position });
  const movedIds = rows.sort((a, b) => a.position - b.position).map(({ id }) => id);
  if (reserve) await placeReserves(tx, access, movedIds, Infinity);
  await reportChanged(tx, access.event, movedIds);
  return { moved: movedIds.length, alreadyInvited: await tx.db.$count(guests, changing) };
}

/** The first place is 1. An id that is not a reserve's is passed over. */
export async function placeReserves(
  tx: Context,
  { event }: EventAccess,
  guestIds: string[],
  place: number,
): Promise<void> {
  const rows = await tx.db
    .select({ id: guests.id })
    .from(guests)
    .where(and(eq(guests.eventId, event.id), eq(guests.reserve, true)))
    .orderBy(RESERVE_ORDER);
  const listed = new Set(rows.map(({ id }) => id));
  const placed = new Set(guestIds.filter((id) => listed.has(id)));
  if (placed.size === 0) return;
  const others = [...listed].filter((id) => !placed.has(id));
  const order = [...others.slice(0, place - 1), ...placed, ...others.slice(place - 1)];
  await tx.db
    .update(guests)
    .set({ reservePlace: sql`wanted.place` })
    .from(sql`unnest(${sql.param(order)}::uuid[]) with ordinality wanted(guest_id, place)`)
    .where(
      and(
        isAnyOf(guests.id, order),
        sql`${guests.id} = wanted.guest_id and ${guests.reservePlace} is distinct from wanted.place`,
      ),
    );
  announce(tx, event.hostId, "guests");
}
