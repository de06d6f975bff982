import { eq } from "drizzle-orm";
import { notifyAdmins } from "#server/accounts/notify-admins";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { type Order, orders } from "#shared/schema/billing";
import { connectedSince } from "./connected-since.ts";
import { creditOrder } from "./credit-order.ts";
import type { ShopOrder } from "./read-order.ts";
import { reverseOrder } from "./reverse-order.ts";
import { isOpen, updateOrder, withOrdersLocked } from "./update-order.ts";

/** An order paid longer than this before the shop was connected may have been served by hand. */
const SET_UP_TIME = 7 * DAY;

/** Applies an order as the shop sent it, which may be a repeat or out of date. */
export function applyOrder(ctx: Context, shop: string, received: ShopOrder): Promise<void> {
  return withOrdersLocked(ctx, async (tx) => {
    const connectedAt = await connectedSince(tx);
    const known = await findOrder(tx, shop, received);
    if (known && isOutdated(received, known)) return;
    const before = known ?? (await insertOrder(tx, shop, received));

    const { paymentState, shopCreated, shopModified } = received;
    await updateOrder(tx, before, {
      shop: before.shop || shop,
      shopCreated: before.shopCreated || shopCreated,
      shopModified,
      paymentState,
    });
    const after =
      paymentState === "paid"
        ? await applyPayment(tx, before, received, connectedAt)
        : await applyNoPayment(tx, before, received);
    if (after.problem && after.problem !== before.problem) await alertAdmins(tx);
  });
}

/** Stamps are whole seconds, so two states can tie. The one that comes later in a sale wins. */
function isOutdated(received: ShopOrder, known: Order): boolean {
  const { paymentState, paidAt, shopModified } = received;
  const beforePayment = !paidAt && paymentState !== "paid" && paymentState !== "refunded";
  // An order that the admin entered has no stamp, and its unpaid past may still be on the way.
  if (!known.shopModified && known.creditedAt) return beforePayment;
  if (shopModified !== known.shopModified) return shopModified < known.shopModified;
  if (paymentState === "paid")
    return known.status === "reversed" || known.problem === "payment_doubted";
  return paymentState === "pending" || (beforePayment && isKnownAsPaid(known));
}

/** Orders with no stored state date from when only paid ones were kept, unless they are new. */
function isKnownAsPaid({ paymentState, status }: Order): boolean {
  return paymentState ? paymentState === "paid" : status !== "unpaid";
}

/** `order` is as it stood before this delivery. */
async function applyPayment(
  tx: Context,
  order: Order,
  received: ShopOrder,
  connectedAt: Date,
): Promise<Order> {
  let after = order;
  if (order.status === "reversed" && order.creditedAt) {
    after = await updateOrder(tx, order, { problem: "paid_again" });
  } else if (order.problem === "payment_doubted") {
    after = await updateOrder(tx, order, { problem: null });
  } else if (!order.creditedAt && order.status !== "dismissed") {
    // The shop may have corrected a held order, but a repeat must not undo the admin's edits.
    const isRepeat = order.status === "held" && received.shopModified === order.shopModified;
    after = await updateOrder(tx, order, { ...(!isRepeat && detailsOf(received)), status: "held" });
    after = wasPaidBefore(later(connectedAt, -SET_UP_TIME), order, received)
      ? await updateOrder(tx, after, { problem: "paid_before_connection" })
      : await creditOrder(tx, after, null);
  }
  if (received.refunds <= order.refundsSeen) return after;
  return updateOrder(tx, after, {
    refundsSeen: received.refunds,
    ...(after.status === "credited" && { problem: "partial_refund" }),
  });
}

function wasPaidBefore(limit: Date, order: Order, { paidAt, placedAt }: ShopOrder): boolean {
  // Completing an old order that had no payment date gives it today's.
  if (order.problem === "paid_before_connection") return true;
  const seenUnpaid = order.paymentState !== null && order.paymentState !== "paid";
  const at = paidAt ?? (seenUnpaid ? null : placedAt);
  return at !== null && at < limit;
}

/** `order` is as it stood before this delivery. */
async function applyNoPayment(tx: Context, order: Order, received: ShopOrder): Promise<Order> {
  const { paymentState, paidAt } = received;
  if (order.status === "dismissed") return order;
  // The shop cancels an unpaid order by itself, which must not undo a credit given by the admin.
  const wasPaid = paidAt !== null || isKnownAsPaid(order);
  if (paymentState === "refunded" || (paymentState === "cancelled" && wasPaid))
    return reverseOrder(tx, order, null);
  if (paymentState === order.paymentState) return order;

  const adminDecides = paymentState === "cash_on_delivery" || paymentState === "unknown_status";
  if (isOpen(order.status)) {
    return updateOrder(tx, order, {
      ...detailsOf(received),
      status: adminDecides ? "held" : "unpaid",
      problem: adminDecides ? paymentState : null,
    });
  }
  if (adminDecides) return order;
  if (order.status === "credited") return updateOrder(tx, order, { problem: "payment_doubted" });
  return order.problem === "paid_again" ? updateOrder(tx, order, { problem: null }) : order;
}

function detailsOf({
  name,
  phone,
  country,
  lines,
}: ShopOrder): Pick<Order, "name" | "phone" | "country" | "lines"> {
  return { name, phone, country, lines };
}

async function insertOrder(tx: Context, shop: string, received: ShopOrder): Promise<Order> {
  const { number, shopCreated, shopModified } = received;
  const row = { ...detailsOf(received), number, shop, shopCreated, shopModified };
  return only(
    await tx.db
      .insert(orders)
      .values({ ...row, status: "unpaid", createdAt: tx.clock.now() })
      .returning(),
  );
}

/** Once an hour at most, because one bulk edit in the shop can hold hundreds of orders. */
function alertAdmins(tx: Context): Promise<void> {
  return notifyAdmins(
    tx,
    `orders-waiting:${Math.floor(tx.clock.now().getTime() / HOUR)}`,
    `في المتجر طلب ينتظر مراجعتكم، وقد يكون صاحبه دفع ولم يصله رصيده:\n${tx.config.PUBLIC_URL}/admin/shop`,
  );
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
