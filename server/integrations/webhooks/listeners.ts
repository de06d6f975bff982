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

type Happening = { eventId: string } & Record<string, unknown>;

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

/** Stored in the transaction of what happened, so a webhook is told of all of it and nothing else. */
async function tell(
  ctx: Context,
  hostId: string,
  type: WebhookType,
  happenings: Happening[],
): Promise<void> {
  const targets = await subscribed(ctx.db).execute({ hostId, type });
  if (targets.length === 0) return;
  const createdAt = ctx.clock.now();
  const rows = targets.flatMap(({ id: webhookId }) =>
    happenings.map((data) => ({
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

function about({ id: guestId, eventId, name, phone }: Guest): Happening {
  return { eventId, guestId, name, phone };
}

export const webhookListeners: Listener[] = [
  on(guestAnswered, (ctx, { event, guest, source }) =>
    tell(ctx, event.hostId, "guest.answered", [
      { ...about(guest), rsvp: guest.rsvp, acceptedSeats: guest.acceptedSeats, source },
    ]),
  ),
  on(guestArrived, (ctx, { event, guest, seats, door, at }) =>
    tell(ctx, event.hostId, "guest.arrived", [
      { ...about(guest), seats, arrivedSeats: guest.arrivedSeats, door, at },
    ]),
  ),
  on(messagesMoved, async (ctx, { messages }) => {
    const settled = messages.filter(
      ({ kind, status }) => kind === "invitation" && status !== "queued" && status !== "sending",
    );
    for (const [hostId, own] of Map.groupBy(settled, (message) => message.hostId)) {
      const happenings = own.flatMap(({ eventId, guestId, phone, status, reason }) =>
        eventId ? { eventId, guestId, phone, status, reason } : [],
      );
      if (hostId && happenings.length > 0) await tell(ctx, hostId, "invitation.status", happenings);
    }
  }),
];
