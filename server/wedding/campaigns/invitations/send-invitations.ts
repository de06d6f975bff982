import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import type { SendOrder } from "#shared/routes/campaigns/campaigns";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import { drafterFor, type Recipient } from "../compose/draft-messages.ts";
import { requireSendable, requireSendTime } from "../compose/require-sendable.ts";
import { findInvitees, requireListed } from "./find-invitees.ts";

/**
 * Gives how many were queued. Sends take turns on the event's row, so the second of a double click
 * finds everyone invited. On too little quota it throws 402 and queues none.
 */
export function sendInvitations(
  ctx: Context,
  actorId: string,
  eventId: string,
  order: SendOrder = {},
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    const { event } = access;
    await requireListed(tx, access, order);
    requireSendable(tx, event);
    requireSendTime(tx, event, order.sendAt);
    const { invitees } = await findInvitees(tx, access, order);
    if (invitees.length === 0) return 0;

    const { group, sendAt, byHand = false } = order;
    const createdAt = tx.clock.now();
    const campaign = only(
      await tx.db
        .insert(campaigns)
        .values({ eventId, kind: "invitation", status: "active", group, sendAt, createdAt })
        .returning(),
    );
    return queueInvitations(tx, access, { campaign, invitees, byHand });
  });
}

interface Batch {
  campaign: Campaign;
  invitees: Recipient[];
  byHand: boolean;
}

/** The caller holds the event's row, and has held it since it found the invitees. */
export async function queueInvitations(
  tx: Context,
  { event, payerId }: EventAccess,
  { campaign, invitees, byHand }: Batch,
): Promise<number> {
  const draft = await drafterFor(tx, event);
  const drafts = invitees.map((guest) => draft(campaign, guest, byHand));
  return (await queueMessages(tx, payerId, drafts)).length;
}
