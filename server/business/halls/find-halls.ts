import { and, count, eq, getTableColumns, lte, or, type SQL, sql } from "drizzle-orm";
import { accountMatches, foldedLike } from "#server/accounts/management/search-hosts";
import { remaining } from "#server/ledger/quota/balance";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { UNLIMITED } from "#shared/basics/domain";
import { DUE_DAYS, type Expiry, endOfDay, expiryOf } from "#shared/business/subscription";
import type { AccountSearch } from "#shared/routes/accounts/fields";
import type { List, Paging } from "#shared/routes/fields";
import { type Account, accounts } from "#shared/schema/accounts";
import { type Hall, halls } from "#shared/schema/halls";

type FoundHall = Account & Hall & Expiry & { messagesRemaining: number; clients: number };

async function readHalls(
  ctx: Context,
  which: SQL | undefined,
  { limit, offset }: Paging,
): Promise<FoundHall[]> {
  const rows = await ctx.db
    .select({
      ...getTableColumns(halls),
      ...getTableColumns(accounts),
      clients: sql<number>`(select count(*)::int from ${accounts} client where client.hall_id = ${halls.id})`,
    })
    .from(halls)
    .innerJoin(accounts, eq(accounts.id, halls.id))
    .where(which)
    .orderBy(halls.subscriptionEndsAt, halls.id)
    .limit(limit)
    .offset(offset);
  return rows.map((row) => ({
    ...row,
    ...expiryOf(row.subscriptionEndsAt, ctx.clock.now()),
    messagesRemaining: remaining(row),
  }));
}

export async function getHall(ctx: Context, hallId: string): Promise<FoundHall> {
  return found(await readHalls(ctx, eq(halls.id, hallId), { limit: 1, offset: 0 }));
}

/** Not suspended by the admin, and either near its expiry or down to a tenth of its pool. */
function needsAttention(ctx: Context): SQL | undefined {
  const due = endOfDay(dayOf(later(ctx.clock.now(), DUE_DAYS * DAY)));
  const { messageQuota, messagesSent, suspension } = accounts;
  const poolLow = sql`(${messageQuota} <> ${UNLIMITED} and ${messageQuota} - ${messagesSent} <= ${messageQuota} / 10)`;
  return and(
    sql`${suspension} is distinct from 'admin'`,
    or(lte(halls.subscriptionEndsAt, due), poolLow),
  );
}

export async function searchHalls(
  ctx: Context,
  { q, needingAttention, ...paging }: AccountSearch & { needingAttention: boolean },
): Promise<List<FoundHall>> {
  const which = and(
    q ? or(accountMatches(q), foldedLike(halls.venue, q)) : undefined,
    needingAttention ? needsAttention(ctx) : undefined,
  );
  const { total } = only(
    await ctx.db
      .select({ total: count() })
      .from(halls)
      .innerJoin(accounts, eq(accounts.id, halls.id))
      .where(which),
  );
  return { items: await readHalls(ctx, which, paging), total };
}
