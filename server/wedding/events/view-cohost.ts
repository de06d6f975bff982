import { and, count, eq, sql } from "drizzle-orm";
import { invitationsUsed } from "#server/messaging/outbox/messages/allowances";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { CohostView } from "#shared/routes/cohosts";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { guests } from "#shared/schema/guests";

/** A co-host with what they have used of their allowances. */
export async function viewCohost(ctx: Context, cohost: Cohost): Promise<CohostView> {
  const list = await ctx.db
    .select({
      guests: count(),
      seats: sql<number>`coalesce(sum(${guests.seats}), 0)::int`,
      acceptedSeats: sql<number>`coalesce(sum(${guests.acceptedSeats}), 0)::int`,
    })
    .from(guests)
    .where(and(eq(guests.eventId, cohost.eventId), sql`${guests.inviterId} = ${cohost.accountId}`));
  return { ...cohost, ...only(list), invitationsUsed: await invitationsUsed(ctx, cohost) };
}

export async function viewCohosts(ctx: Context, eventId: string): Promise<CohostView[]> {
  const rows = await ctx.db
    .select()
    .from(cohosts)
    .where(eq(cohosts.eventId, eventId))
    .orderBy(cohosts.createdAt, cohosts.id);
  const views: CohostView[] = [];
  for (const cohost of rows) views.push(await viewCohost(ctx, cohost));
  return views;
}
