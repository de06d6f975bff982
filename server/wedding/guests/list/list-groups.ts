import { and, count, min, ne } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { type List, wholeList } from "#shared/routes/fields";
import { guests } from "#shared/schema/guests";

/** A group exists while a guest is in it. They come in the order in which the list names them. */
export async function listGroups(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<List<{ name: string; guests: number }>> {
  const { visibleGuests } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const items = await ctx.db
    .select({ name: guests.group, guests: count() })
    .from(guests)
    .where(and(visibleGuests, ne(guests.group, "")))
    .groupBy(guests.group)
    .orderBy(min(guests.position));
  return wholeList(items);
}
