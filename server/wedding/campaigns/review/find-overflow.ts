import { and, eq, sum } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { countSeats, freeSeats } from "#server/wedding/guests/list/count-seats";
import type { SendReview } from "#shared/routes/campaigns/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";

/** The rooms that inviting these guests would take past their capacity. It is only ever a warning. */
export async function findOverflow(
  ctx: Context,
  event: Event,
  invitees: { id: string }[],
): Promise<SendReview["overCapacity"]> {
  const rooms = await countSeats(ctx, event);
  if (rooms.length === 0) return [];
  const ids = invitees.map(({ id }) => id);
  const added = await ctx.db
    .select({ sectionId: guests.sectionId, seats: sum(guests.seats).mapWith(Number) })
    .from(guests)
    .where(and(isAnyOf(guests.id, ids), eq(guests.rsvp, "pending")))
    .groupBy(guests.sectionId);
  return rooms.flatMap((room) => {
    const { sectionId, sectionName: name } = room.event;
    const seats = added.find((each) => each.sectionId === sectionId)?.seats;
    const over = seats ? seats - freeSeats(room) : 0;
    return over > 0 ? { sectionId, name, over } : [];
  });
}
