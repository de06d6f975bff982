import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { accountsOf } from "#server/messaging/outbox/messages/payer";
import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import { batchedSelect } from "#server/platform/batched/batched";
import { insertMany } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { enqueue } from "#server/platform/jobs";
import { type Listener, on } from "#server/platform/signals";
import { guestArrived } from "#server/wedding/door/signals";
import { guestAnswered } from "#server/wedding/guests/signals";
import type { WebhookType } from "#shared/integrations/webhook-events";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { webhookDeliveries, webhooks } from "#shared/schema/integrations";
import { deliverWebhook } from "./deliver.ts";

type Payload = { eventId: string } & Record<string, unknown>;

const subscribed = batchedSelect(
  "subscribed_webhooks",
  { hostId: webhooks.hostId, type: webhookDeliveries.type },
  (db, { hostId, type }) =>
    db
      .select({ id: webhooks.id })
      .from(webhooks)
      .where(and(eq(webhooks.hostId, hostId), sql`${type} = any(${webhooks.types})`)),
);

/** Runs in the transaction of the change, so that both are stored or neither is. */
async function queueDeliveries(
  ctx: Context,
  hostId: string,
  type: WebhookType,
  payloads: Payload[],
): Promise<void> {
  const targets = await subscribed(ctx.db, { hostId, type });
  if (targets.length === 0) return;
  const createdAt = ctx.clock.now();
  const rows = targets.flatMap(({ id: webhookId }) =>
    payloads.map((data) => ({
      id: randomUUID(),
      webhookId,
      eventId: data.eventId,
      type,
      data,
      status: "waiting" as const,
      createdAt,
    })),
  );
  await ctx.db.execute(insertMany(webhookDeliveries, rows));
  await enqueue(
    ctx,
    deliverWebhook,
    rows.map(({ id }) => ({ id, hostId })),
  );
}

function guestPayload({ id: guestId, eventId, name, phone }: Guest): Payload {
  return { eventId, guestId, name, phone };
}

/** The host hears of every guest, and a co-host of their own. */
async function queueForGuest(
  ctx: Context,
  { event, guest }: { event: Event; guest: Guest },
  type: WebhookType,
  payloads: Payload[],
): Promise<void> {
  await queueDeliveries(ctx, event.hostId, type, payloads);
  if (guest.inviterId) await queueDeliveries(ctx, guest.inviterId, type, payloads);
}

export const webhookListeners: Listener[] = [
  on(guestAnswered, (ctx, { event, guest, source }) =>
    queueForGuest(ctx, { event, guest }, "guest.answered", [
      { ...guestPayload(guest), rsvp: guest.rsvp, acceptedSeats: guest.acceptedSeats, source },
    ]),
  ),
  on(guestArrived, (ctx, { event, guest, seats, door, at }) =>
    queueForGuest(ctx, { event, guest }, "guest.arrived", [
      { ...guestPayload(guest), seats, arrivedSeats: guest.arrivedSeats, door, at },
    ]),
  ),
  on(messagesMoved, async (ctx, { messages }) => {
    const outcomes = messages.filter(
      ({ kind, status }) => kind === "invitation" && status !== "queued" && status !== "sending",
    );
    for (const hostId of new Set(outcomes.flatMap(accountsOf))) {
      const own = outcomes.filter((message) => accountsOf(message).includes(hostId));
      const payloads = own.flatMap(({ eventId, guestId, phone, status, reason }) =>
        eventId ? { eventId, guestId, phone, status, reason } : [],
      );
      if (payloads.length > 0) await queueDeliveries(ctx, hostId, "invitation.status", payloads);
    }
  }),
];
