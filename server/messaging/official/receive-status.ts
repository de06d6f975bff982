import { closeWindow } from "#server/messaging/channels/cloud/contacts";
import { resultOfCode, WINDOW_CLOSED } from "#server/messaging/channels/cloud/error-codes";
import { holdAccount } from "#server/messaging/channels/cloud/holds";
import { pairIds, recordRecipient, wireIdOf } from "#server/messaging/channels/cloud/message-ids";
import type { CloudStatus } from "#server/messaging/channels/cloud/webhook";
import { publishEvent } from "#server/messaging/manager/publish-event";
import type { HeardOn } from "#server/messaging/manager/signals";
import type { Context } from "#server/platform/context";
import { later, MINUTE } from "#shared/basics/dates";
import { recordLateError } from "./late-error.ts";

/** Meta repeats a webhook for days, and an old error must not pause a number that works again. */
const STALE_MS = 15 * MINUTE;

/** The label is our own id, so a status finds its message even when the send timed out. */
export async function receiveStatus(
  ctx: Context,
  number: HeardOn,
  received: CloudStatus,
): Promise<void> {
  const { id: metaId, biz_opaque_callback_data: label, recipient_id: phone } = received;
  if (label) await pairIds(ctx, metaId, label);
  if (received.recipient_user_id) await recordRecipient(ctx, metaId, received.recipient_user_id);
  const messageId = label ?? (await wireIdOf(ctx, metaId));
  const code = received.status === "failed" ? received.errors?.[0]?.code : undefined;
  const result = code === undefined ? undefined : resultOfCode(code, phone);
  const deferral = result?.outcome === "deferred" ? result.deferral : undefined;

  if (code !== undefined && later(received.timestamp, STALE_MS) > ctx.clock.now()) {
    if (code === WINDOW_CLOSED && phone) await closeWindow(ctx, phone);
    if (deferral?.cause === "account_limit") await holdAccount(ctx, number.id);
    // A message with no id of ours is the admin's test.
    if (!messageId || result?.outcome === "restricted") await recordLateError(ctx, code);
    if (result?.outcome === "restricted") {
      await publishEvent(ctx, number, { type: "restricted", restriction: result.restriction });
    }
  }
  if (!messageId) return;
  // Unless Meta has said why it held the message back, even a temporary error is final here.
  const reason = result?.outcome === "failed" ? result.reason : undefined;
  const status = received.status === "played" ? "read" : received.status;
  const receipt = { messageId, status, reason, deferral };
  await publishEvent(ctx, number, { type: "receipt", receipt });
}
