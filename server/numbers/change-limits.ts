import { and, eq } from "drizzle-orm";
import { numbers, phoneHistories } from "../../shared/schema/numbers.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { LIMITS_TOPIC, type Limits, sendingLimits } from "../outbox/limits.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { found } from "../platform/errors.ts";
import type { Actor } from "../platform/http/binding.ts";
import { announce, wake } from "../platform/live.ts";
import { writeSetting } from "../platform/settings.ts";

export function changeLimits(ctx: Context, actor: Actor, limits: Limits): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await writeSetting(tx, sendingLimits, limits);
    await recordAudit(tx, { action: "limits.changed", actor, detail: limits });
    wake(tx, LIMITS_TOPIC);
  });
}

/** The exemption belongs to the phone, so it too outlasts linking again. */
export function exemptNumber(
  ctx: Context,
  actor: Actor,
  numberId: string,
  exempt: boolean,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { hostId } = found(
      await tx.db
        .update(phoneHistories)
        .set({ exempt })
        .from(numbers)
        .where(and(eq(numbers.id, numberId), eq(numbers.phoneHash, phoneHistories.phoneHash)))
        .returning({ hostId: numbers.hostId }),
    );
    const subjectId = hostId ?? undefined;
    const detail = { numberId, exempt };
    await recordAudit(tx, { action: "number.exempted", actor, subjectId, detail });
    announce(tx, hostId, "numbers");
    wake(tx, LIMITS_TOPIC);
  });
}
