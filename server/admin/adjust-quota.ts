import { randomUUID } from "node:crypto";
import { UNLIMITED } from "../../shared/domain.ts";
import type { QuotaAdjustment } from "../../shared/routes/admin-accounts.ts";
import { lockAccount } from "../accounts/lock-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { conflict, invalidField } from "../platform/errors.ts";
import type { Actor } from "../platform/http/binding.ts";
import { type Balance, remaining } from "../quota/balance.ts";
import { changeQuota } from "../quota/change-quota.ts";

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
