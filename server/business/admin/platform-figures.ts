import { and, count, eq, gte, type SQL, sql } from "drizzle-orm";
import { stillToCome } from "#server/accounts/management/search-hosts";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import type { Context } from "#server/platform/context";
import { DAY, DEFAULT_ZONE, dayOf, later } from "#shared/basics/dates";
import type { PlatformFigures } from "#shared/routes/admin/figures";
import { accounts } from "#shared/schema/accounts";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { ledger } from "#shared/schema/ledger";

const DAYS_SHOWN = 30;

/** Rows by the day in Riyadh on which they were made, oldest first, with no day left out. */
async function perDay(
  ctx: Context,
  table: typeof accounts | typeof ledger,
  which: SQL,
): Promise<PlatformFigures["invitationsPerDay"]> {
  const since = later(ctx.clock.now(), -DAYS_SHOWN * DAY);
  const rows = await ctx.db
    .select({
      date: sql<string>`(${table.createdAt} at time zone ${DEFAULT_ZONE})::date::text`,
      count: count(),
    })
    .from(table)
    .where(and(which, gte(table.createdAt, since)))
    .groupBy(sql`1`);
  return Array.from({ length: DAYS_SHOWN }, (_, index) => {
    const date = dayOf(later(since, (index + 1) * DAY));
    return rows.find((row) => row.date === date) ?? { date, count: 0 };
  });
}

export async function platformFigures(ctx: Context): Promise<PlatformFigures> {
  const { db } = ctx;
  const answers = { pending: 0, accepted: 0, declined: 0 };
  for (const row of await db
    .select({ rsvp: guests.rsvp, count: count() })
    .from(guests)
    .groupBy(guests.rsvp)) {
    answers[row.rsvp] = row.count;
  }
  return {
    hosts: await db.$count(accounts, eq(accounts.role, "user")),
    halls: await db.$count(accounts, eq(accounts.role, "hall")),
    comingEvents: await db.$count(events, stillToCome(ctx)),
    guests: answers,
    // From the ledger, because cleanup deletes the messages themselves.
    invitationsPerDay: await perDay(ctx, ledger, eq(ledger.kind, "invitation")),
    newHostsPerDay: await perDay(ctx, accounts, eq(accounts.role, "user")),
    hasSystemNumber: await hasSystemNumber(ctx),
  };
}
