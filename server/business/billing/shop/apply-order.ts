import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { type Order, orders } from "#shared/schema/billing";
import { creditOrder } from "./credit-order.ts";
import type { ShopOrder } from "./read-order.ts";
import { reverseOrder } from "./reverse-order.ts";
import { updateOrder, withOrdersLocked } from "./update-order.ts";

/** Applies an order as the shop sent it, which may be a repeat or out of date. False if unpaid. */
export async function applyOrder(
  ctx: Context,
  shop: string,
  received: ShopOrder,
): Promise<boolean> {
  const { paymentState, wasPaid, refunds, ...details } = received;
  if (paymentState === "unpaid") return false;

  return withOrdersLocked(ctx, async (tx) => {
    const known = await findOrder(tx, shop, received);
    // Timestamps are whole seconds, so two states can tie. A refund or cancellation wins the tie.
    const newer = !known || received.shopModified > known.shopModified;
    const current = newer || received.shopModified === known.shopModified;
    const abandoned = paymentState === "cancelled" && !wasPaid;
    if (abandoned && !(known?.shopModified && newer)) return false;

    let order =
      known ??
      only(
        await tx.db
          .insert(orders)
          .values({ ...details, shop, status: "held", createdAt: tx.clock.now() })
          .returning(),
      );
    if (!current) return true;
    const { shopCreated, shopModified } = received;
    order = await updateOrder(tx, order, {
      shop: order.shop || shop,
      shopCreated: order.shopCreated || shopCreated,
      shopModified,
    });

    if (paymentState !== "paid") {
      await reverseOrder(tx, order);
      return true;
    }
    if (order.status === "reversed" && !newer) return true;
    if (order.status === "reversed" && order.creditedAt) {
      await updateOrder(tx, order, { problem: "paid_again" });
    } else if (!order.creditedAt && order.status !== "dismissed") {
      // The shop may have corrected a held order, but a repeat must not undo the admin's edits.
      if (newer) order = await updateOrder(tx, order, { ...details, status: "held" });
      order = await creditOrder(tx, order, null);
    }
    if (refunds > order.refundsSeen) {
      await updateOrder(tx, order, {
        refundsSeen: refunds,
        ...(order.status === "credited" && { problem: "partial_refund" }),
      });
    }
    return true;
  });
}

/**
 * An order with a known number is new only when both its shop and its creation time differ. The
 * shop's address is not enough, because it is unsigned and can change.
 */
async function findOrder(
  tx: Context,
  shop: string,
  received: ShopOrder,
): Promise<Order | undefined> {
  const sameNumber = await tx.db.select().from(orders).where(eq(orders.number, received.number));
  return (
    sameNumber.find((order) => order.shopCreated === received.shopCreated) ??
    sameNumber.find((order) => order.shop === shop || !order.shopCreated || !received.shopCreated)
  );
}
