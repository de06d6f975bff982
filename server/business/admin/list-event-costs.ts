import { countDistinct, desc, eq, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { toRiyals } from "#server/messaging/outbox/ways/spending";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Way } from "#shared/messaging/ways";
import type { List, Paging } from "#shared/routes/fields";
import type { EventCost } from "#shared/routes/numbers/channels";
import { accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { eventCosts } from "#shared/schema/spending";

const inRiyals = (amount: string): number => toRiyals(Number(amount));

function costBy(way: Way): { messages: SQL<number>; riyals: SQL<number> } {
  const total = (column: PgColumn): SQL =>
    sql`coalesce(sum(${column}) filter (where ${eventCosts.via} = ${way}), 0)`;
  return {
    messages: total(eventCosts.messages).mapWith(Number),
    riyals: total(eventCosts.amount).mapWith(inRiyals),
  };
}

export async function listEventCosts(
  ctx: Context,
  { limit, offset }: Paging,
): Promise<List<EventCost>> {
  const lastAt = sql`max(${eventCosts.lastAt})`.mapWith(eventCosts.lastAt);
  const items = await ctx.db
    .select({
      eventId: eventCosts.eventId,
      title: events.title,
      hostName: accounts.name,
      official: costBy("official"),
      sms: costBy("sms"),
      riyals: sql`sum(${eventCosts.amount})`.mapWith(inRiyals),
      lastAt,
    })
    .from(eventCosts)
    .leftJoin(events, eq(events.id, eventCosts.eventId))
    .leftJoin(accounts, eq(accounts.id, eventCosts.hostId))
    .groupBy(eventCosts.eventId, events.title, accounts.name)
    .orderBy(desc(lastAt), eventCosts.eventId)
    .limit(limit)
    .offset(offset);
  const { total } = only(
    await ctx.db.select({ total: countDistinct(eventCosts.eventId) }).from(eventCosts),
  );
  return { items, total };
}
