import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { countSeats, freeSeats } from "#server/wedding/guests/list/count-seats";
import type { ChairsView } from "#shared/routes/chairs";
import { guests } from "#shared/schema/guests";
import { findNextReserves } from "./find-next-reserves.ts";
import { findReplacements } from "./find-replacements.ts";
import { invitesByItself, reservesOf } from "./reserve-list.ts";

export async function viewChairs(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<ChairsView> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const rooms = await countSeats(ctx, event);
  const { next, obstacles } = await findNextReserves(ctx, event, rooms);
  return {
    rooms: rooms.map((room) => ({
      ...room,
      sectionId: room.event.sectionId,
      name: room.event.sectionName,
      free: Math.max(0, freeSeats(room)),
      over: Math.max(0, -freeSeats(room)),
    })),
    reserves: await ctx.db.$count(guests, reservesOf(eventId)),
    nextIds: next.map(({ id }) => id),
    obstacles,
    autoInvite: await invitesByItself(ctx, eventId),
    replacement: await findReplacements(ctx, eventId),
  };
}
