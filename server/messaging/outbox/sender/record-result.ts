import { sql } from "drizzle-orm";
import type { SendResult } from "#server/messaging/manager/channel";
import { type Context, inTransaction } from "#server/platform/context";
import { HOUR, later } from "#shared/basics/dates";
import { type Message, outbox } from "#shared/schema/outbox";
import { fallBack } from "../messages/change-way.ts";
import { deferMessage } from "../messages/defer-message.ts";
import { moveMessages } from "../messages/move-messages.ts";
import { wakeSenders } from "../messages/queue-messages.ts";
import { recordFailure } from "../messages/record-failure.ts";
import { recordReceipt } from "../messages/record-receipt.ts";
import { pauseOf } from "../pacing/number-capacity.ts";
import { updatePacing } from "./claim-message.ts";
import { pauseNumber } from "./pause-number.ts";
import type { SenderState } from "./sender-state.ts";

/** A planned invitation then keeps its place in the queue, and its sender waits instead. */
export function meetsDailyCap({ kind, via }: Message, result: SendResult): boolean {
  const isCapped = result.outcome === "retry" && result.detail === "daily_cap";
  return isCapped && kind === "invitation" && via !== null;
}

/** Records how a claimed message ended. It is harmless to repeat. */
export async function recordResult(
  ctx: Context,
  state: SenderState,
  message: Message,
  result: SendResult,
): Promise<void> {
  // `leftAt` identifies this attempt, so a late write cannot disturb a later one.
  const which = sql`${outbox.id} = ${message.id} and ${outbox.leftAt} = ${message.leftAt}`;
  if (result.outcome === "sent") {
    return recordReceipt(ctx, state.number.id, { messageId: message.wireId, status: "sent" });
  }
  if (result.outcome === "unknown") {
    await moveMessages(ctx, which, { status: "unknown" });
    return;
  }
  if (result.outcome === "failed") return recordFailure(ctx, which, result.reason);

  // An attempt that was given up as `unknown` stays so: the host may have sent it again since.
  const stillSending = sql`${which} and ${outbox.status} = 'sending'`;
  // Somebody is waiting for a code, so it does not wait for this channel if there is another.
  const isCode = message.sealed !== null && result.outcome !== "restricted";
  const cause = result.outcome === "deferred" ? result.deferral.cause : "kept_failing";
  if (isCode && (await fallBack(ctx, stillSending, cause))) return;
  if (result.outcome === "deferred") {
    return inTransaction(ctx, async (tx) => {
      const deferred = await deferMessage(tx, stillSending, result.deferral);
      if (deferred) await updatePacing(tx, state, deferred, -1);
    });
  }

  const now = ctx.clock.now();
  const restrictedWaitMs = pauseOf(state.number, now) ? HOUR : 0;
  const waitMs = result.outcome === "retry" ? result.afterMs : restrictedWaitMs;
  const notBefore = meetsDailyCap(message, result) ? message.notBefore : later(now, waitMs);
  await inTransaction(ctx, async (tx) => {
    if (result.outcome === "restricted") {
      await pauseNumber(tx, state.number.id, result.restriction);
    }
    const requeued = { status: "queued" as const, numberId: null, leftAt: null, notBefore };
    const [returned] = await moveMessages(tx, stillSending, requeued);
    if (returned) await updatePacing(tx, state, returned, -1);
    wakeSenders(tx, message.hostId);
  });
}
