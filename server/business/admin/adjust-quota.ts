import { randomUUID } from "node:crypto";
import { lockAccount } from "#server/accounts/lock-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Balance, remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { UNLIMITED } from "#shared/basics/domain";
import type { QuotaAdjustment } from "#shared/routes/admin/accounts";

function quotaAfter(
  { messageQuota, messagesSent }: Balance,
  { mode, amount }: QuotaAdjustment,
): number {
  if (mode === "unlimited") return UNLIMITED;
  if (mode === "set") return messagesSent + amount;
  if (messageQuota === UNLIMITED)
    throw conflict("quota_unlimited", "الرصيد مفتوح، فلا حاجة إلى زيادته.");
  if (amount === 0) throw invalidField("amount", "invalid_input", "اكتب عدد الرسائل التي تضيفها.");
  return messageQuota + amount;
}

export function adjustQuota(
  ctx: Context,
  actor: Actor,
  accountId: string,
  adjustment: QuotaAdjustment,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, { roles: ["user", "hall"] });
    // A client's unused quota returns to the hall's pool, so only the pool may top it up.
    if (account.hallId)
      throw conflict("hall_client", "رصيد عميل القاعة يأتي من رصيدها. اشحن القاعة لتشحنه هي.");
    const { before, after } = await changeQuota(tx, {
      accountId,
      kind: adjustment.mode === "add" ? "grant" : "adjustment",
      cause: `admin:${randomUUID()}`,
      to: (balance) => ({ messageQuota: quotaAfter(balance, adjustment) }),
    });
    const detail = { from: remaining(before), to: remaining(after) };
    await recordAudit(tx, { action: "quota.changed", actor, subjectId: accountId, detail });
  });
}
