import type { IssuedCode } from "../../shared/routes/account-fields.ts";
import type { Account } from "../../shared/schema/accounts.ts";
import { type AuditEntry, recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { hashAccessCode, newAccessCode } from "./access-code.ts";
import { forgetAccountFailures } from "./attempts/limits.ts";
import { sendCode, withdrawCodes } from "./code-messages.ts";
import { lockAccount, type Reach, saveAccount } from "./lock-account.ts";
import { expireCodes } from "./one-time-codes.ts";

/** Voids every earlier code and sign-in of a locked account. */
export async function replaceCode(
  tx: Context,
  account: Account,
  change: Pick<Account, "codeHash"> & Partial<Pick<Account, "phoneVerifiedAt">>,
): Promise<Account> {
  await expireCodes(tx, account.id);
  await withdrawCodes(tx, account.phone);
  await forgetAccountFailures(tx, account.id);
  return saveAccount(tx, account, { ...change, signInEpoch: account.signInEpoch + 1 });
}

export function reissueCode(
  ctx: Context,
  actor: AuditEntry["actor"],
  accountId: string,
  reach: Reach,
): Promise<Account & IssuedCode> {
  return inTransaction(ctx, async (tx) => {
    const code = newAccessCode();
    const before = await lockAccount(tx, accountId, reach);
    const account = await replaceCode(tx, before, { codeHash: hashAccessCode(tx, code) });
    await recordAudit(tx, { action: "code.reissued", actor, subjectId: accountId });
    return { ...account, code, delivery: await sendCode(tx, account, { reason: "reissue", code }) };
  });
}
