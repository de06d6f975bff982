import { guests } from "../../shared/schema/guests.ts";
import { getEvent } from "../events/get-event.ts";
import type { Context } from "../platform/context.ts";
import { among, matching } from "./filter-guests.ts";
import { insertGuests } from "./insert-guests.ts";

/** Who they are is copied. Their table, link, pass and answer belong to the first event. */
export async function copyGuests(
  ctx: Context,
  hostId: string,
  eventId: string,
  { toEventId, guestIds }: { toEventId: string; guestIds?: string[] },
): Promise<{ copied: number; skipped: number }> {
  await getEvent(ctx, hostId, eventId);
  const target = await getEvent(ctx, hostId, toEventId);
  const { name, title, phone, seats, group, language, note } = guests;
  const list = await ctx.db
    .select({ name, title, phone, seats, group, language, note })
    .from(guests)
    .where(guestIds ? among(eventId, guestIds) : matching(eventId, {}))
    .orderBy(guests.position);
  const copied = await insertGuests(ctx, target, list);
  return { copied, skipped: list.length - copied };
}
