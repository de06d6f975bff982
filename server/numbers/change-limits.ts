import { recordAudit } from "../audit/record-audit.ts";
import { LIMITS_TOPIC, type Limits, sendingLimits } from "../outbox/limits.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { announce, wake } from "../platform/live.ts";
import { writeSetting } from "../platform/settings.ts";
import { setExempt } from "../whatsapp/phone-history.ts";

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
