import { eq } from "drizzle-orm";
import { insertMany } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { AppError, found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { inPieces } from "#server/platform/pieces";
import { requireAlone } from "#server/platform/shared-transaction";
import { UNLIMITED } from "#shared/basics/domain";
import { countOf, MESSAGES } from "#shared/basics/plural";
import { accounts } from "#shared/schema/accounts";
import { type LedgerEntry, ledger } from "#shared/schema/ledger";

export interface Balance {
  messageQuota: number;
  messagesSent: number;
}

export type Posting = Pick<LedgerEntry, "kind" | "cause" | "quotaDelta" | "sentDelta">;

export function remaining({ messageQuota, messagesSent }: Balance): number {
  return messageQuota === UNLIMITED ? UNLIMITED : messageQuota - messagesSent;
}

/** Holds the account's row until the transaction ends, so that changes to its quota take turns. */
export async function lockBalance(tx: Context, accountId: string): Promise<Balance> {
  requireAlone(tx);
  return found(
    await tx.db
      .select({ messageQuota: accounts.messageQuota, messagesSent: accounts.messagesSent })
      .from(accounts)
      .where(eq(accounts.id, accountId))
      .for("no key update"),
  );
}

/** Writes ledger rows and the balance that they lead to. `before` comes from `lockBalance`. */
export async function postToLedger(
  tx: Context,
  accountId: string,
  before: Balance,
  postings: Posting[],
): Promise<Balance> {
  if (postings.length === 0) return before;
  const after = { ...before };
  for (const { quotaDelta, sentDelta } of postings) {
    after.messageQuota += quotaDelta;
    after.messagesSent += sentDelta;
  }
  if (after.messageQuota !== UNLIMITED && after.messagesSent > after.messageQuota) {
    const short = after.messagesSent - after.messageQuota;
    throw new AppError(
      402,
      "quota_too_low",
      `الرصيد لا يكفي، والنقص ${countOf(short, MESSAGES)}.`,
      {
        remaining: remaining(before),
        short,
      },
    );
  }
  const createdAt = tx.clock.now();
  for await (const piece of inPieces(postings)) {
    const rows = piece.map((posting) => ({ ...posting, accountId, createdAt }));
    await tx.db.execute(insertMany(ledger, rows));
  }
  await tx.db.update(accounts).set(after).where(eq(accounts.id, accountId));
  announce(tx, accountId, "account");
  return after;
}
