import { count, eq, min, sql } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { remaining } from "#server/ledger/quota/balance";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { UNLIMITED } from "#shared/basics/domain";
import type { LedgerLine } from "#shared/routes/admin/accounts";
import type { List, Paging } from "#shared/routes/fields";
import { ledger } from "#shared/schema/ledger";

/** Rows of one kind written at one instant make one line, with the balance after it. */
export async function listLedger(
  ctx: Context,
  accountId: string,
  { limit, offset }: Paging,
): Promise<List<LedgerLine>> {
  if ((await getAccount(ctx, accountId)).role === "scanner") throw notFound();
  const soFar = sql`over (order by ${min(ledger.id)})`;
  const rows = await ctx.db
    .select({
      id: sql`${min(ledger.id)}`.mapWith(Number),
      kind: ledger.kind,
      createdAt: ledger.createdAt,
      count: count(),
      quotaDelta: sql<number>`sum(${ledger.quotaDelta})::int`,
      sentDelta: sql<number>`sum(${ledger.sentDelta})::int`,
      messageQuota: sql<number>`(sum(sum(${ledger.quotaDelta})) ${soFar})::int`,
      messagesSent: sql<number>`(sum(sum(${ledger.sentDelta})) ${soFar})::int`,
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(ledger)
    .where(eq(ledger.accountId, accountId))
    .groupBy(ledger.kind, ledger.createdAt)
    .orderBy(sql`${min(ledger.id)} desc`)
    .limit(limit)
    .offset(offset);

  const items = rows.map((row) => {
    const unlimited = [row.messageQuota, row.messageQuota - row.quotaDelta].includes(UNLIMITED);
    const change = unlimited ? null : row.quotaDelta - row.sentDelta;
    return { ...row, change, messagesRemaining: remaining(row) };
  });
  return { items, total: rows[0]?.total ?? 0 };
}
