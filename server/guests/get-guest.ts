import { and, eq } from "drizzle-orm";
import { type Event, events } from "../../shared/schema/events.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import type { Context } from "../platform/context.ts";
import { found } from "../platform/errors.ts";

/** Another host's guest answers 404. With `lock`, changes to it wait for this transaction. */
export async function getGuest(
  ctx: Context,
  hostId: string,
  guestId: string,
  { lock = false } = {},
): Promise<{ guest: Guest; event: Event }> {
  const query = ctx.db
    .select({ guest: guests, event: events })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .where(and(eq(guests.id, guestId), eq(events.hostId, hostId)));
  return found(await (lock ? query.for("update", { of: guests }) : query), "لم نجد هذا المدعو.");
}
