import { NO_PAUSE, setPause } from "#server/messaging/manager/set-pause";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { formatDate } from "#shared/basics/dates";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { getNumber } from "./get-number.ts";

/** Whether a timed restriction by WhatsApp still runs. Sending before it ends risks a ban. */
export function isLockedOut(number: WhatsAppNumber, now: Date): boolean {
  return number.pauseReason === "reachout_lock" && (number.pausedUntil ?? now) > now;
}

export async function resumeNumber(
  ctx: Context,
  hostId: string | null,
  numberId: string,
): Promise<void> {
  const number = await getNumber(ctx, hostId, numberId);
  if (number.pausedUntil && isLockedOut(number, ctx.clock.now())) {
    const end = formatDate(number.pausedUntil, "moment");
    throw conflict("still_restricted", `قيد واتساب قائم حتى ${end}، وبعده يُستأنف الإرسال تلقائيًا.`);
  }
  await setPause(ctx, [numberId], NO_PAUSE);
  announce(ctx, hostId, "numbers");
  wakeSenders(ctx, hostId);
}
