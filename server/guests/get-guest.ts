import { and, eq } from "drizzle-orm";
import { type Event, events } from "../../shared/schema/events.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import type { Context } from "../platform/context.ts";
import { found } from "../platform/errors.ts";

/** Another host's guest answers 404. */
export async function getGuest(
  ctx: Context,
  hostId: string,
  guestId: string,
): Promise<{ guest: Guest; event: Event }> {
  return found(
    await ctx.db
      .select({ guest: guests, event: events })
      .from(guests)
      .innerJoin(events, eq(events.id, guests.eventId))
      .where(and(eq(guests.id, guestId), eq(events.hostId, hostId))),
    "لم نجد هذا المدعو.",
  );
}
