import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { guests } from "#shared/schema/guests";
import { chosenGuests, filteredGuests } from "../list/filter-guests.ts";
import { insertGuests } from "./insert-guests.ts";

/** Copies each guest's details, but not their table, link, pass or answer. */
export async function copyGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { toEventId, guestIds }: { toEventId: string; guestIds?: string[] },
): Promise<{ copied: number; skipped: number }> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event: target } = await accessEvent(ctx, actorId, toEventId);
  const { name, title, phone, seats, group, language, note } = guests;
  const list = await ctx.db
    .select({ name, title, phone, seats, group, language, note })
    .from(guests)
    .where(guestIds ? chosenGuests(access, guestIds) : filteredGuests(access, {}))
    .orderBy(guests.position);
  const copied = await insertGuests(ctx, target, list);
  return { copied, skipped: list.length - copied };
}
