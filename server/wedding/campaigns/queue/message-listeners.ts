import { or } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { payerOf } from "#server/messaging/outbox/messages/payer";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { type Message, outbox } from "#shared/schema/outbox";
import { restoreOriginals, withdrawRepeats } from "./repeats.ts";
import { reviseQueue } from "./revise-queue.ts";

/** All of `moved` have the same new status. */
export async function onMessagesMoved(tx: Context, moved: Message[]): Promise<void> {
  const messages = moved.filter((message) => message.campaignId);
  const status = messages[0]?.status;
  if (status === "delivered" || status === "read") await withdrawRepeats(tx, messages);
  if (status === "failed" || status === "cancelled") await restoreOriginals(tx, messages);
  if (status !== "queued" && status !== "failed") return;

  for (const [eventId, own] of Map.groupBy(messages, (message) => message.eventId)) {
    const payerId = own[0] && payerOf(own[0]);
    if (!eventId || !payerId) continue;
    const ids = own.map((message) => message.id);
    const guestIds = own.flatMap((message) => message.guestId ?? []);
    // A message that returns to the queue missed any suspension or edit while it was `sending`.
    if (status === "queued" && (await getAccount(tx, payerId)).suspension) {
      await cancelMessages(tx, ids, "account_suspended");
    }
    const { event } = await accessEvent(tx, payerId, eventId, { lock: status === "queued" });
    await reviseQueue(tx, event, or(isAnyOf(outbox.id, ids), isAnyOf(outbox.guestId, guestIds)));
  }
}
