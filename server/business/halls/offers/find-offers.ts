import { and, desc, eq, getTableColumns, gt, isNull, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type List, type Paging, wholeList } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { type HallOffer, hallOffers, halls } from "#shared/schema/halls";

/** Not a hall's client: what they leave unused goes back to their own hall's pool. */
export const mayReceiveOffers = and(
  eq(accounts.role, "user"),
  isNull(accounts.hallId),
  isNull(accounts.suspension),
);

/** The offers that this account may see, from halls that the admin has not shut out. */
export function offeredTo(accountId: string): SQL {
  return sql`${hallOffers.phone} = (
    select ${accounts.phone} from ${accounts} where ${accounts.id} = ${accountId} and ${mayReceiveOffers}
  ) and ${hallOffers.hallId} not in (
    select ${accounts.id} from ${accounts} where ${accounts.role} = 'hall' and ${accounts.suspension} = 'admin'
  )`;
}

export async function listReceivedOffers(
  ctx: Context,
  accountId: string,
): Promise<List<HallOffer & { venue: string }>> {
  const open = and(eq(hallOffers.status, "waiting"), gt(hallOffers.expiresAt, ctx.clock.now()));
  return wholeList(
    await ctx.db
      .select({ ...getTableColumns(hallOffers), venue: halls.venue })
      .from(hallOffers)
      .innerJoin(halls, eq(halls.id, hallOffers.hallId))
      .where(and(offeredTo(accountId), open))
      .orderBy(hallOffers.createdAt),
  );
}

export async function listMadeOffers(
  ctx: Context,
  hallId: string,
  { limit, offset }: Paging,
): Promise<List<HallOffer>> {
  const own = eq(hallOffers.hallId, hallId);
  const items = await ctx.db
    .select()
    .from(hallOffers)
    .where(own)
    .orderBy(desc(hallOffers.createdAt), hallOffers.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(hallOffers, own) };
}
