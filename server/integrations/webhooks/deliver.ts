import { createHmac } from "node:crypto";
import { and, eq, lt } from "drizzle-orm";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { webhookDeliveries, webhooks } from "#shared/schema/integrations";
import { postToTarget } from "./post-to-target.ts";

const ATTEMPTS = 12;
const KEPT_FOR = 14 * DAY;

export const deliverWebhook: Job<{ id: string; hostId: string }> = {
  name: "webhooks.deliver",
  retries: ATTEMPTS,
  concurrency: 4,
  tenantOf: ({ hostId }) => hostId,
  quiet: true,
  async run(ctx, { id }) {
    const waiting = and(eq(webhookDeliveries.id, id), eq(webhookDeliveries.status, "waiting"));
    const [row] = await ctx.db
      .select({ delivery: webhookDeliveries, webhook: webhooks })
      .from(webhookDeliveries)
      .innerJoin(webhooks, eq(webhooks.id, webhookDeliveries.webhookId))
      .where(waiting);
    if (!row) return;

    const { delivery, webhook } = row;
    const body = JSON.stringify({
      id,
      type: delivery.type,
      createdAt: delivery.createdAt,
      data: delivery.data,
    });
    const timestamp = String(Math.floor(ctx.clock.now().getTime() / 1000));
    const signature = createHmac("sha256", ctx.secrets.open("webhook", webhook.secret))
      .update(`${timestamp}.${body}`)
      .digest("hex");
    const headers = {
      "Content-Type": "application/json",
      "Invatna-Timestamp": timestamp,
      "Invatna-Signature": `sha256=${signature}`,
    };
    const result = await postToTarget(
      new URL(webhook.url),
      ctx.config.WEBHOOK_ALLOWED_HOSTS,
      headers,
      body,
    );

    const attempts = delivery.attempts + 1;
    const giveUp = attempts >= ATTEMPTS || result === "private_address";
    const status = /^2\d\d$/.test(result) ? "delivered" : giveUp ? "failed" : "waiting";
    await ctx.db.update(webhookDeliveries).set({ status, attempts, result }).where(waiting);
    if (status === "waiting") throw new Error(`the target answered ${result}`);
  },
};

export const sweepWebhookDeliveries: Job = {
  name: "webhooks.sweep",
  schedule: HOURLY,
  run: (ctx) =>
    ctx.db
      .delete(webhookDeliveries)
      .where(lt(webhookDeliveries.createdAt, later(ctx.clock.now(), -KEPT_FOR))),
};
