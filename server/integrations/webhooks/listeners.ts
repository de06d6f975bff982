import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import type { WebhookType } from "../../../shared/integrations.ts";
import type { Guest } from "../../../shared/schema/guests.ts";
import { webhookDeliveries, webhooks } from "../../../shared/schema/integrations.ts";
import { guestArrived } from "../../checkin/signals.ts";
import { guestAnswered } from "../../guests/signals.ts";
import { messagesMoved } from "../../outbox/signals.ts";
import { insertMany } from "../../platform/bulk.ts";
import type { Context } from "../../platform/context.ts";
import { prepared } from "../../platform/database.ts";
import { enqueue } from "../../platform/jobs.ts";
import { type Listener, on } from "../../platform/signals.ts";
import { deliverWebhook } from "./deliver.ts";

type Payload = { eventId: string } & Record<string, unknown>;

const subscribed = prepared((db) =>
  db
    .select({ id: webhooks.id })
    .from(webhooks)
    .where(
      and(
        eq(webhooks.hostId, sql.placeholder("hostId")),
        sql`${sql.placeholder("type")} = any(${webhooks.types})`,
      ),
    )
    .prepare("subscribed_webhooks"),
);

/** Runs in the transaction of the change, so that both are stored or neither is. */
async function queueDeliveries(
  ctx: Context,
  hostId: string,
  type: WebhookType,
  payloads: Payload[],
): Promise<void> {
  const targets = await subscribed(ctx.db).execute({ hostId, type });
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

export const webhookListeners: Listener[] = [
  on(guestAnswered, (ctx, { event, guest, source }) =>
    queueDeliveries(ctx, event.hostId, "guest.answered", [
      { ...guestPayload(guest), rsvp: guest.rsvp, acceptedSeats: guest.acceptedSeats, source },
    ]),
  ),
  on(guestArrived, (ctx, { event, guest, seats, door, at }) =>
    queueDeliveries(ctx, event.hostId, "guest.arrived", [
      { ...guestPayload(guest), seats, arrivedSeats: guest.arrivedSeats, door, at },
    ]),
  ),
  on(messagesMoved, async (ctx, { messages }) => {
    const outcomes = messages.filter(
      ({ kind, status }) => kind === "invitation" && status !== "queued" && status !== "sending",
    );
    for (const [hostId, own] of Map.groupBy(outcomes, (message) => message.hostId)) {
      const payloads = own.flatMap(({ eventId, guestId, phone, status, reason }) =>
        eventId ? { eventId, guestId, phone, status, reason } : [],
      );
      if (hostId && payloads.length > 0)
        await queueDeliveries(ctx, hostId, "invitation.status", payloads);
    }
  }),
];
