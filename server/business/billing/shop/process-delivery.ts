import { and, eq, isNotNull, isNull, lt, type SQL } from "drizzle-orm";
import { inTransaction } from "#server/platform/context";
import { enqueue, HOURLY, type Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { shopDeliveries } from "#shared/schema/billing";
import { applyOrder } from "./apply-order.ts";
import { readOrder } from "./read-order.ts";

const KEPT_FOR = 14 * DAY;

export const processDelivery: Job<{ id: string }> = {
  name: "shop.delivery",
  run: (ctx, { id }) =>
    inTransaction(ctx, async (tx) => {
      const waiting = and(eq(shopDeliveries.id, id), isNull(shopDeliveries.outcome));
      const [delivery] = await tx.db.select().from(shopDeliveries).where(waiting).for("update");
      if (!delivery) return;
      const order = readOrder(tx.secrets.open("shop-delivery", delivery.body));
      const applied = order && (await applyOrder(tx, delivery.shop, order));
      const outcome = order ? (applied ? "order" : "unpaid") : "not_an_order";
      await tx.db
        .update(shopDeliveries)
        .set({ outcome, orderNumber: order?.number })
        .where(waiting);
      announce(tx, null, "account");
    }),
};

/** Deletes old bodies, and queues again each delivery whose job has run out of retries. */
export const sweepDeliveries: Job = {
  name: "shop.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const olderThan = (age: number): SQL =>
      lt(shopDeliveries.receivedAt, later(ctx.clock.now(), -age));
    await ctx.db
      .delete(shopDeliveries)
      .where(and(isNotNull(shopDeliveries.outcome), olderThan(KEPT_FOR)));
    const unprocessed = await ctx.db
      .select({ id: shopDeliveries.id })
      .from(shopDeliveries)
      .where(and(isNull(shopDeliveries.outcome), olderThan(HOUR)));
    for (const { id } of unprocessed) await enqueue(ctx, processDelivery, { id });
  },
};
