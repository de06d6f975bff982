import { eq } from "drizzle-orm";
import { UNLIMITED } from "../../shared/domain.ts";
import { countOf, MESSAGES } from "../../shared/plural.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { type LedgerEntry, ledger } from "../../shared/schema/ledger.ts";
import { insertMany } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { together } from "../platform/database.ts";
import { AppError, found } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";
import { requireAlone } from "../platform/shared-transaction.ts";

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
  const rows = postings.map((posting) => ({ ...posting, accountId, createdAt }));
  await together([
    tx.db.execute(insertMany(ledger, rows)).execute(),
    tx.db.update(accounts).set(after).where(eq(accounts.id, accountId)).execute(),
  ]);
  announce(tx, accountId, "account");
  return after;
}
