import { desc, eq, gt } from "drizzle-orm";
import { type AuditEntry, recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { List, Paging } from "#shared/routes/fields";
import { bans, signInFailures } from "#shared/schema/credentials";

export async function listBans(
  ctx: Context,
  { limit, offset }: Paging,
): Promise<List<typeof bans.$inferSelect>> {
  const active = gt(bans.expiresAt, ctx.clock.now());
  const items = await ctx.db
    .select()
    .from(bans)
    .where(active)
    .orderBy(desc(bans.createdAt))
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(bans, active) };
}

/** Also forgets the wrong guesses made from the address. */
export function liftBan(ctx: Context, actor: AuditEntry["actor"], address: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { rowCount } = await tx.db.delete(bans).where(eq(bans.address, address));
    if (!rowCount) return;
    await tx.db
      .update(signInFailures)
      .set({ address: null })
      .where(eq(signInFailures.address, address));
    await recordAudit(tx, { action: "ban.lifted", actor, detail: { address } });
  });
}
