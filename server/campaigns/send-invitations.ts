import type { SendOrder } from "../../shared/routes/campaigns.ts";
import { type Campaign, campaigns } from "../../shared/schema/campaigns.ts";
import { accessEvent, type EventAccess } from "../events/access-event.ts";
import { queueMessages } from "../outbox/queue-messages.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { only } from "../platform/database.ts";
import { drafterFor, type Recipient } from "./draft-messages.ts";
import { findInvitees, requireListed } from "./find-invitees.ts";
import { requireSendable, requireSendTime } from "./require-sendable.ts";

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
