import { and, eq, isNotNull, isNull, lt, type SQL } from "drizzle-orm";
import { inTransaction } from "#server/platform/context";
import { enqueue, HOURLY, type Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { orders, shopDeliveries, shopRefusals } from "#shared/schema/billing";
import { applyOrder } from "./apply-order.ts";
import { readOrder, type ShopOrder } from "./read-order.ts";
import { withOrdersLocked } from "./update-order.ts";

const KEPT_FOR = 14 * DAY;
const UNPAID_KEPT_FOR = 30 * DAY;

function outcomeOf(order: ShopOrder | null): "order" | "unpaid" | "not_an_order" {
  if (!order) return "not_an_order";
  const { paymentState, paidAt } = order;
  return paidAt || paymentState === "paid" || paymentState === "refunded" ? "order" : "unpaid";
}

export const processDelivery: Job<{ id: string }> = {
  name: "shop.delivery",
  run: (ctx, { id }) =>
    inTransaction(ctx, async (tx) => {
      const waiting = and(eq(shopDeliveries.id, id), isNull(shopDeliveries.outcome));
      const [delivery] = await tx.db.select().from(shopDeliveries).where(waiting).for("update");
      if (!delivery) return;
      const order = readOrder(tx.secrets.open("shop-delivery", delivery.body));
      if (order) await applyOrder(tx, delivery.shop, order);
      await tx.db
        .update(shopDeliveries)
        .set({ outcome: outcomeOf(order), orderNumber: order?.number })
        .where(waiting);
      announce(tx, null, "account");
    }),
};

/** Deletes what is old, and queues again each delivery whose job has run out of retries. */
export const sweepDeliveries: Job = {
  name: "shop.sweep",
  schedule: HOURLY,
  async run(ctx) {
    const olderThan = (age: number): SQL =>
      lt(shopDeliveries.receivedAt, later(ctx.clock.now(), -age));
    await ctx.db
      .delete(shopDeliveries)
      .where(and(isNotNull(shopDeliveries.outcome), olderThan(KEPT_FOR)));
    await ctx.db
      .delete(shopRefusals)
      .where(lt(shopRefusals.lastAt, later(ctx.clock.now(), -KEPT_FOR)));
    const abandoned = lt(orders.createdAt, later(ctx.clock.now(), -UNPAID_KEPT_FOR));
    await withOrdersLocked(ctx, (tx) =>
      tx.db.delete(orders).where(and(eq(orders.status, "unpaid"), abandoned)),
    );
    const unprocessed = await ctx.db
      .select({ id: shopDeliveries.id })
      .from(shopDeliveries)
      .where(and(isNull(shopDeliveries.outcome), olderThan(HOUR)));
    for (const { id } of unprocessed) await enqueue(ctx, processDelivery, { id });
  },
};
