import { lockAccount, saveAccount } from "../accounts/lock-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";

export function markPhoneVerified(ctx: Context, actor: Actor, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, { roles: ["user", "hall"] });
    if (account.phoneVerifiedAt) return;
    await saveAccount(tx, account, { phoneVerifiedAt: tx.clock.now() });
    await recordAudit(tx, { action: "phone.verified", actor, subjectId: accountId });
  });
}
