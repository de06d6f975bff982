import { countDistinct, desc, max, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Reply } from "#server/platform/http/binding";
import type { listDemoChats } from "#shared/routes/demo";
import type { Paging } from "#shared/routes/fields";
import { simulatorDeliveries as deliveries } from "#shared/schema/simulator";

export async function listChats(
  { db }: Context,
  { limit, offset }: Paging,
): Promise<Reply<typeof listDemoChats>> {
  const sameGuest = sql`guests where guests.phone = simulator_deliveries.phone`;
  const items = await db
    .select({
      phone: deliveries.phone,
      name: sql<string | null>`coalesce(
        (select name from ${sameGuest} order by position desc limit 1),
        (select name from accounts where accounts.phone = simulator_deliveries.phone))`,
      pass: sql<
        string | null
      >`(select pass from ${sameGuest} and rsvp = 'accepted' order by position desc limit 1)`,
      at: sql`max(${deliveries.at})`.mapWith(deliveries.at),
    })
    .from(deliveries)
    .groupBy(deliveries.phone)
    .orderBy(desc(max(deliveries.position)))
    .limit(limit)
    .offset(offset);
  const { total } = only(
    await db.select({ total: countDistinct(deliveries.phone) }).from(deliveries),
  );
  return { items, total };
}
