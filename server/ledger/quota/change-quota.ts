import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { type LedgerEntry, ledger } from "#shared/schema/ledger";
import { type Balance, lockBalance, postToLedger } from "./balance.ts";

interface QuotaChange {
  accountId: string;
  kind: LedgerEntry["kind"];
  /** Names what caused it, with no personal data. A cause counts once, however often it comes. */
  cause: string;
  /** Gives the new balance from the present one, which is locked meanwhile. */
  to(balance: Balance): Partial<Balance>;
}

/** Throws 402 rather than overdraw. `applied` is false when the cause had already counted. */
export function changeQuota(
  ctx: Context,
  { accountId, kind, cause, to }: QuotaChange,
): Promise<{ applied: boolean; before: Balance; after: Balance }> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockBalance(tx, accountId);
    if (await tx.db.$count(ledger, eq(ledger.cause, cause)))
      return { applied: false, before, after: before };

    const wanted = { ...before, ...to(before) };
    const quotaDelta = wanted.messageQuota - before.messageQuota;
    const sentDelta = wanted.messagesSent - before.messagesSent;
    const after = await postToLedger(tx, accountId, before, [
      { kind, cause, quotaDelta, sentDelta },
    ]);
    return { applied: true, before, after };
  });
}
