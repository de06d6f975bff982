import { and, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { type AppError, conflict, found, invalid, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import type { OrderProblem } from "#shared/business/billing";
import { type Order, orders } from "#shared/schema/billing";
import { creditOrder } from "./credit-order.ts";
import { reinstateOrder, reverseOrder } from "./reverse-order.ts";
import { isOpen, updateOrder, withOrdersLocked } from "./update-order.ts";

interface EnteredOrder {
  number: number;
  name: string;
  phone: string;
  product: string;
  quantity: number;
}

function refusalFor(problem: OrderProblem | null): AppError {
  if (problem === "bad_phone") return invalidField("phone", problem, "هذا ليس رقم جوال صحيحًا.");
  if (problem === "ambiguous_phone")
    return invalidField("phone", problem, "هذا الرقم يصلح لدولتين. اكتبه مع رمز الدولة.");
  if (problem === "not_a_host")
    return invalidField("phone", problem, "هذا الرقم لمدير أو قاعة أو عميل قاعة. اكتب رقمًا آخر.");
  return invalid("unknown_product", "في الطلب منتج غير مربوط بباقة. أضفه إلى الباقات أولًا.");
}

async function getOrder(tx: Context, orderId: string): Promise<Order> {
  return found(
    await tx.db.select().from(orders).where(eq(orders.id, orderId)),
    "لم نجد هذا الطلب.",
  );
}

/** Credits an order that never arrived, or refuses it and stores nothing. */
export function enterOrder(
  ctx: Context,
  actor: Actor,
  { product, quantity, ...buyer }: EnteredOrder,
): Promise<Order> {
  const number = String(buyer.number);
  return withOrdersLocked(ctx, async (tx) => {
    // The shop may have sent it while it was unpaid, and lost only the news of its payment.
    await tx.db.delete(orders).where(and(eq(orders.number, number), eq(orders.status, "unpaid")));
    if (await tx.db.$count(orders, eq(orders.number, number)))
      throw conflict("order_exists", "هذا الطلب مسجّل من قبل.");
    const lines = [{ name: product, sku: product, productId: "", variationId: "", quantity }];
    const noShopDetails = { shop: "", shopCreated: "", shopModified: "", country: "" };
    const entered = only(
      await tx.db
        .insert(orders)
        .values({
          ...buyer,
          ...noShopDetails,
          number,
          lines,
          status: "held",
          createdAt: tx.clock.now(),
        })
        .returning(),
    );
    const order = await creditOrder(tx, entered, actor);
    if (order.status !== "credited") throw refusalFor(order.problem);
    return order;
  });
}

/** Credits an order that is held, unpaid or was paid again. Any other is left as it is. */
export async function replayOrder(
  ctx: Context,
  actor: Actor,
  orderId: string,
  phone?: string,
): Promise<Order> {
  const order = await withOrdersLocked(ctx, async (tx) => {
    const before = await getOrder(tx, orderId);
    if (before.problem === "paid_again") return reinstateOrder(tx, before, actor);
    if (!isOpen(before.status)) return before;
    const held = await updateOrder(tx, before, { status: "held", phone: phone || before.phone });
    return creditOrder(tx, held, actor);
  });
  if (order.status === "held") throw refusalFor(order.problem);
  return order;
}

export function dismissOrder(ctx: Context, actor: Actor, orderId: string): Promise<Order> {
  return withOrdersLocked(ctx, async (tx) => {
    const order = await getOrder(tx, orderId);
    if (!order.problem) return order;
    await recordAudit(tx, {
      action: "order.dismissed",
      actor,
      detail: { order: order.number, problem: order.problem },
    });
    if (order.status !== "held") return updateOrder(tx, order, { problem: null });
    // One that the shop does not call paid yet must still count when it does.
    const status = (order.paymentState ?? "paid") === "paid" ? "dismissed" : "unpaid";
    return updateOrder(tx, order, { problem: null, status });
  });
}

/** Reverses a credited order whose payment is in doubt. Any other is left as it is. */
export function takeBackOrder(ctx: Context, actor: Actor, orderId: string): Promise<Order> {
  return withOrdersLocked(ctx, async (tx) => {
    const order = await getOrder(tx, orderId);
    return order.problem === "payment_doubted" ? reverseOrder(tx, order, actor) : order;
  });
}
