import type { Account } from "../../shared/schema/accounts.ts";
import { type AuditEntry, recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { forgetAccountFailures } from "./attempts/limits.ts";
import { lockAccount, saveAccount } from "./lock-account.ts";
import { hashPassword } from "./password.ts";

/** Ends every sign-in of the account. */
export async function setPassword(
  ctx: Context,
  actor: AuditEntry["actor"],
  accountId: string,
  password: string,
): Promise<Account> {
  const passwordHash = await hashPassword(password);
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, { roles: ["hall", "coadmin", "admin"] });
    const action = actor?.id === accountId ? "password.changed" : "password.reset";
    await recordAudit(tx, { action, actor, subjectId: accountId });
    await forgetAccountFailures(tx, accountId);
    return saveAccount(tx, account, { passwordHash, signInEpoch: account.signInEpoch + 1 });
  });
}
