import { type AuditEntry, recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Account } from "#shared/schema/accounts";
import { lockAccount, saveAccount } from "../lock-account.ts";
import { hashPassword } from "../password.ts";
import { forgetAccountFailures } from "./attempts/limits.ts";

/** Ends every sign-in of the account. */
export async function setPassword(
  ctx: Context,
  actor: AuditEntry["actor"],
  accountId: string,
  password: string,
): Promise<Account> {
  const passwordHash = await hashPassword(password, ctx.config.passwordCost);
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, { roles: ["hall", "coadmin", "admin"] });
    const action = actor?.id === accountId ? "password.changed" : "password.reset";
    await recordAudit(tx, { action, actor, subjectId: accountId });
    await forgetAccountFailures(tx, accountId);
    return saveAccount(tx, account, { passwordHash, signInEpoch: account.signInEpoch + 1 });
  });
}
