import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { List, Paging } from "#shared/routes/fields";
import { type Event, events } from "#shared/schema/events";
import { accessibleTo } from "./access-event.ts";

export async function listEvents(
  ctx: Context,
  actorId: string,
  { limit, offset }: Paging,
): Promise<List<Event>> {
  const accessible = accessibleTo(actorId);
  const over = sql`coalesce(${events.cancelledAt}, ${events.endsAt}, 'infinity') <= ${ctx.clock.now()}`;
  const items = await ctx.db
    .select()
    .from(events)
    .where(accessible)
    .orderBy(over, events.startsAt, events.createdAt, events.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(events, accessible) };
}
