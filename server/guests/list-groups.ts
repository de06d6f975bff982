import { and, count, min, ne } from "drizzle-orm";
import { type List, wholeList } from "../../shared/routes/fields.ts";
import { guests } from "../../shared/schema/guests.ts";
import { accessEvent } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";

/** A group exists while a guest is in it. They come in the order in which the list names them. */
export async function listGroups(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<List<{ name: string; guests: number }>> {
  const { visibleGuests } = await accessEvent(ctx, actorId, eventId);
  const items = await ctx.db
    .select({ name: guests.group, guests: count() })
    .from(guests)
    .where(and(visibleGuests, ne(guests.group, "")))
    .groupBy(guests.group)
    .orderBy(min(guests.position));
  return wholeList(items);
}
