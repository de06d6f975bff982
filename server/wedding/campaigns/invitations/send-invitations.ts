import { type Draft, queueForEach } from "#server/messaging/outbox/messages/queue-messages";
import { lockPlanning } from "#server/messaging/outbox/planning/read-situation";
import { channelSettings } from "#server/messaging/outbox/ways/channel-settings";
import { readWays } from "#server/messaging/outbox/ways/read-ways";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { readSetting } from "#server/platform/settings";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import type { SendOrder } from "#shared/routes/campaigns/campaigns";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import { drafterFor, type Recipient } from "../compose/draft-messages.ts";
import { everyoneIn } from "../compose/group-by-phone.ts";
import { requireSendableTo } from "../compose/require-sendable.ts";
import { choiceOf, planInvitations, requireAllowed } from "../plan/plan-invitations.ts";
import { joinWaiting } from "../queue/join-waiting.ts";
import { findInvitees, requireListed } from "./find-invitees.ts";
import { paidPhones } from "./paid-phones.ts";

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
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
    const { event } = access;
    await requireListed(tx, access, order);
    const { invitees } = await findInvitees(tx, access, order);
    await requireSendableTo(tx, event, everyoneIn(invitees), order.sendAt);
    if (invitees.length === 0) return 0;

    const { group, sendAt } = order;
    const createdAt = tx.clock.now();
    const campaign = only(
      await tx.db
        .insert(campaigns)
        .values({
          eventId,
          inviterId: access.cohost?.accountId,
          kind: "invitation",
          status: "active",
          group,
          sendAt,
          createdAt,
        })
        .returning(),
    );
    return queueInvitations(tx, access, { campaign, invitees, order });
  });
}

interface Batch {
  campaign: Campaign;
  invitees: Recipient[];
  order: SendOrder;
}

/** The caller holds the event's row, and has held it since it found the invitees. */
export async function queueInvitations(
  tx: Context,
  access: EventAccess,
  batch: Batch,
): Promise<number> {
  const draft = await drafterFor(tx, access.event);
  const routes = await routesOf(tx, access, batch);
  const joined = await joinWaiting(tx, access.event, batch.campaign, batch.invitees);
  const paid = await paidPhones(tx, access.event.id);
  const { invitees, campaign, order } = batch;
  const alone = invitees
    .map((guest, at) => ({ guest, route: routes[at] ?? {} }))
    .filter(({ guest }) => !joined.has(guest));
  const queued = await queueForEach(tx, access.payerId, alone, ({ guest, route }) => ({
    ...draft(campaign, guest, route.byHand ?? order.byHand ?? false),
    ...route,
    alreadyPaid: paid.has(guest.phone),
  }));
  return queued.length + joined.size;
}

/** Each invitee's part of the plan. An order with no plan has none. */
async function routesOf(
  tx: Context,
  { event, senderId }: EventAccess,
  { invitees, order }: Batch,
): Promise<Pick<Draft, "byHand" | "via" | "movable" | "reachBy">[]> {
  const choice = choiceOf(order, await readSetting(tx, channelSettings));
  if (!choice) return [];
  await lockPlanning(tx);
  const ways = await readWays(tx, senderId);
  requireAllowed(ways, choice);
  const [soonest] = await readGuestEventsFor(tx, event, everyoneIn(invitees));
  const plan = await planInvitations(tx, soonest, ways, invitees, { ...order, via: choice });
  const reachBy = new Date(plan.deadline);
  const movable = choice === "auto";
  return plan.routes.map(({ via, inTime }) =>
    // One that goes by hand has a way too, so that it is planned again if the host gives it back.
    via === "hand"
      ? { byHand: true, via: "own", movable, reachBy }
      : { via, movable, reachBy: inTime ? reachBy : undefined },
  );
}
