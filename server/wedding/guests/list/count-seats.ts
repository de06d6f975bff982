import { and, eq, not, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";

/** The seats of one section, or of the guests with none. Reserves hold no seats. */
export interface Room {
  event: GuestEvent;
  capacity: number;
  accepted: number;
  waiting: number;
  notInvited: number;
  /** Given up by declines and smaller parties, in all and since `recentSince`. */
  freed: number;
  freedRecently: number;
}

/** A guest with no phone is invited on paper, so their seats wait from the start. */
const IS_INVITED = sql`(${guests.phone} = ''
  or coalesce(${guests.delivery} not in ('failed', 'cancelled'), false))`;
const IS_PENDING = eq(guests.rsvp, "pending");
const UNUSED = sql`${guests.seats} - ${guests.acceptedSeats}`;
const NO_SEATS = { accepted: 0, waiting: 0, notInvited: 0, freed: 0, freedRecently: 0 };

function total(seats: SQL, where?: SQL): SQL<number> {
  return sql<number>`coalesce(sum(${seats}) filter (where ${where ?? sql`true`}), 0)::int`;
}

/** The rooms that have a capacity. Beside sections, the event itself is one only if it has guests. */
export async function countSeats(
  ctx: Context,
  event: Event,
  recentSince = ctx.clock.now(),
): Promise<Room[]> {
  const all = await readGuestEvents(ctx, event);
  if (all.every(({ capacity }) => capacity === null)) return [];
  const seats = sql`${guests.seats}`;
  const answered = and(not(IS_PENDING), not(guests.reserve));
  const rows = await ctx.db
    .select({
      sectionId: guests.sectionId,
      accepted: total(sql`${guests.acceptedSeats}`),
      waiting: total(seats, and(IS_PENDING, not(guests.reserve), IS_INVITED)),
      notInvited: total(seats, and(IS_PENDING, not(guests.reserve), not(IS_INVITED))),
      freed: total(UNUSED, answered),
      freedRecently: total(UNUSED, and(answered, sql`${guests.answeredAt} > ${recentSince}`)),
    })
    .from(guests)
    .where(eq(guests.eventId, event.id))
    .groupBy(guests.sectionId);
  return all.flatMap((each) => {
    const { capacity, sectionId } = each;
    const counts = rows.find((row) => row.sectionId === sectionId);
    if (capacity === null || (!sectionId && !counts && all.length > 1)) return [];
    return { ...NO_SEATS, ...counts, event: each, capacity };
  });
}

/** Negative when the room is over-invited. */
export function freeSeats({ capacity, accepted, waiting }: Room): number {
  return capacity - accepted - waiting;
}
