import { recordAudit } from "#server/ledger/audit/record-audit";
import { setExempt } from "#server/messaging/manager/phone-history";
import { LIMITS_TOPIC, type Limits, sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { announce, wake } from "#server/platform/live";
import { writeSetting } from "#server/platform/settings";

export function changeLimits(ctx: Context, actor: Actor, limits: Limits): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await writeSetting(tx, sendingLimits, limits);
    await recordAudit(tx, { action: "limits.changed", actor, detail: limits });
    wake(tx, LIMITS_TOPIC);
  });
}

export function exemptNumber(
  ctx: Context,
  actor: Actor,
  numberId: string,
  exempt: boolean,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { hostId } = await setExempt(tx, numberId, exempt);
    const subjectId = hostId ?? undefined;
    const detail = { numberId, exempt };
    await recordAudit(tx, { action: "number.exempted", actor, subjectId, detail });
    announce(tx, hostId, "numbers");
    wake(tx, LIMITS_TOPIC);
  });
}
