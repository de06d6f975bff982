import { eq } from "drizzle-orm";
import { type Order, orders } from "../../../shared/schema/billing.ts";
import type { Context } from "../../platform/context.ts";
import { only } from "../../platform/database.ts";
import { creditOrder } from "./credit-order.ts";
import { updateOrder, withOrderBook } from "./order-book.ts";
import type { ShopOrder } from "./read-order.ts";
import { reverseOrder } from "./reverse-order.ts";

/** Acts on one sighting of an order, which may be a repeat or out of date. False while unpaid. */
export async function applyOrder(ctx: Context, shop: string, seen: ShopOrder): Promise<boolean> {
  const { standing, wasPaid, refunds, ...details } = seen;
  if (standing === "unpaid") return false;

  return withOrderBook(ctx, async (tx) => {
    const known = await findOrder(tx, shop, seen);
    // Stamps have whole seconds, so two states can share one. Undoing a payment then comes last.
    const newer = !known || seen.shopModified > known.shopModified;
    const current = newer || seen.shopModified === known.shopModified;
    const abandoned = standing === "cancelled" && !wasPaid;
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
    const { shopCreated, shopModified } = seen;
    order = await updateOrder(tx, order, {
      shop: order.shop || shop,
      shopCreated: order.shopCreated || shopCreated,
      shopModified,
    });

    if (standing !== "paid") {
      await reverseOrder(tx, order);
      return true;
    }
    if (order.status === "reversed" && !newer) return true;
    if (order.status === "reversed" && order.creditedAt) {
      await updateOrder(tx, order, { problem: "paid_again" });
    } else if (!order.creditedAt && order.status !== "dismissed") {
      // The shop may have corrected a held order, but a repeat must not undo the admin's mending.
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
 * The shop's address is not signed and can change, so alone it does not make an order a new one:
 * the signed time of creation must differ too.
 */
async function findOrder(tx: Context, shop: string, seen: ShopOrder): Promise<Order | undefined> {
  const namesakes = await tx.db.select().from(orders).where(eq(orders.number, seen.number));
  return (
    namesakes.find((order) => order.shopCreated === seen.shopCreated) ??
    namesakes.find((order) => order.shop === shop || !order.shopCreated || !seen.shopCreated)
  );
}
