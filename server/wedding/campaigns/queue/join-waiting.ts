import { and, eq, inArray, isNotNull, isNull } from "drizzle-orm";
import { markGuestsQueued } from "#server/messaging/outbox/messages/move-messages";
import { storeAddressees } from "#server/messaging/outbox/messages/share-messages";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { sharedPhonesOf } from "#server/wedding/guests/shared-phones";
import type { Campaign } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import type { Recipient } from "../compose/draft-messages.ts";
import { everyoneIn } from "../compose/group-by-phone.ts";
import { reviseQueue } from "./revise-queue.ts";

/**
 * Adds recipients to a message of the same kind that waits for someone else on their phone, and
 * gives those who were added. The caller holds the event's row.
 */
export async function joinWaiting(
  tx: Context,
  event: Event,
  campaign: Campaign,
  recipients: Recipient[],
): Promise<Set<Recipient>> {
  // These two say the same in any campaign. The others have a text or a day of their own.
  const isAlike = ["invitation", "change"].includes(campaign.kind)
    ? eq(outbox.kind, campaign.kind)
    : eq(outbox.campaignId, campaign.id);
  const waiting = await tx.db
    .select()
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, event.id),
        eq(outbox.status, "queued"),
        // A by-hand message whose chat was opened may have left as it was.
        isNull(outbox.leftAt),
        isAlike,
        isNotNull(outbox.guestId),
        inArray(outbox.phone, sharedPhonesOf(tx, event.id)),
      ),
    )
    .for("no key update");
  if (waiting.length === 0) return new Set();
  const byPhone = new Map(waiting.map((message) => [message.phone, message]));

  const joined = new Set<Recipient>();
  const messages = recipients.flatMap((first) => {
    const { id, guestId, campaignId } = byPhone.get(first.phone) ?? {};
    const people = everyoneIn([first]);
    if (!id || !guestId || !campaignId || people.some((each) => each.id === guestId)) return [];
    joined.add(first);
    // Their fields are filled in as the message is written again.
    const added = people.map((each) => ({ guestId: each.id, campaignId: campaign.id, fields: {} }));
    return { id, addressees: [{ guestId, campaignId, fields: {} }, ...added] };
  });
  if (messages.length === 0) return joined;

  const ids = messages.map(({ id }) => id);
  await storeAddressees(tx, messages);
  if (campaign.kind === "invitation") await markGuestsQueued(tx, ids);
  await reviseQueue(tx, event, isAnyOf(outbox.id, ids));
  announce(tx, event.hostId, "guests");
  return joined;
}
