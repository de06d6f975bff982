import { lockAccount, saveAccount } from "#server/accounts/lock-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";

export function markPhoneVerified(ctx: Context, actor: Actor, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, { roles: ["user", "hall"] });
    if (account.phoneVerifiedAt) return;
    await saveAccount(tx, account, { phoneVerifiedAt: tx.clock.now() });
    await recordAudit(tx, { action: "phone.verified", actor, subjectId: accountId });
  });
}
