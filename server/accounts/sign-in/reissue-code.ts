import { eq, sql } from "drizzle-orm";
import { type AuditEntry, recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import { type Account, accounts } from "#shared/schema/accounts";
import { hashAccessCode, newAccessCode } from "../access-code.ts";
import { cancelQueuedCodes, sendCode } from "../code-messages.ts";
import { type AccountScope, lockAccount, saveAccount } from "../lock-account.ts";
import { forgetAccountFailures } from "./attempts/limits.ts";
import { expireCodes } from "./one-time-codes.ts";

/** Voids every earlier code and sign-in of a locked account. */
export async function replaceCode(
  tx: Context,
  account: Account,
  change: Pick<Account, "codeHash"> & Partial<Pick<Account, "phoneVerifiedAt">>,
): Promise<Account> {
  await expireCodes(tx, account.id);
  await cancelQueuedCodes(tx, account.phone);
  await forgetAccountFailures(tx, account.id);
  return saveAccount(tx, account, { ...change, signInEpoch: account.signInEpoch + 1 });
}

export function reissueCode(
  ctx: Context,
  actor: AuditEntry["actor"],
  accountId: string,
  scope: AccountScope,
): Promise<Account & IssuedCode> {
  return inTransaction(ctx, async (tx) => {
    const code = newAccessCode();
    const before = await lockAccount(tx, accountId, scope);
    const account = await replaceCode(tx, before, { codeHash: hashAccessCode(tx, code) });
    await recordAudit(tx, { action: "code.reissued", actor, subjectId: accountId });
    return { ...account, code, delivery: await sendCode(tx, account, { reason: "reissue", code }) };
  });
}

/** Returns a new code and ends every sign-in. For a scanner, which has no phone to send it to. */
export async function resetAccessCode(tx: Context, accountId: string): Promise<string> {
  const code = newAccessCode();
  await tx.db
    .update(accounts)
    .set({ codeHash: hashAccessCode(tx, code), signInEpoch: sql`${accounts.signInEpoch} + 1` })
    .where(eq(accounts.id, accountId));
  return code;
}
