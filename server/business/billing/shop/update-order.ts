import { eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import type { OrderStatus } from "#shared/business/billing";
import { type Order, orders } from "#shared/schema/billing";

/** One lock for all orders, so duplicate deliveries or a new buyer's two orders cannot race. */
export function withOrdersLocked<Result>(
  ctx: Context,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('order book'))`);
    announce(tx, null, "account");
    return work(tx);
  });
}

/** Whether an order with this status may still be credited for the first time. */
export function isOpen(status: OrderStatus): boolean {
  return status === "held" || status === "unpaid";
}

/** Erases the buyer's name and phone once the order can no longer be credited. */
export async function updateOrder(
  tx: Context,
  order: Order,
  change: Partial<Order>,
): Promise<Order> {
  const open = isOpen(change.status ?? order.status);
  const values = { ...change, ...(!open && { name: "", phone: "" }) };
  return only(await tx.db.update(orders).set(values).where(eq(orders.id, order.id)).returning());
}

/** The ledger cause for the order's next change to a balance. */
export function nextCause(order: Order): string {
  return `order:${order.number}:${order.id}:${order.postings}`;
}
