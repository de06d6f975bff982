import { z } from "zod";
import { cleanLine } from "#shared/basics/arabic";
import type { PaymentState } from "#shared/business/billing";
import type { Order } from "#shared/schema/billing";
import { decodeEntities } from "./decode-entities.ts";

/** An order as one delivery shows it. */
export type ShopOrder = Pick<
  Order,
  "number" | "shopCreated" | "shopModified" | "name" | "phone" | "country" | "lines"
> & {
  paymentState: PaymentState;
  /** Stays after a refund or a cancellation. Some gateways never set it, even on a paid order. */
  paidAt: Date | null;
  placedAt: Date | null;
  refunds: number;
};

// Plugins alter the payload, and one odd field must not cost a buyer their order.
const text = z
  .union([z.string(), z.number()])
  .transform((value) =>
    cleanLine(decodeEntities(String(value)))
      .slice(0, 120)
      .toWellFormed(),
  )
  .catch("");

const payload = z.object({
  id: z.union([z.int().positive(), z.string().regex(/^\d{1,18}$/)]),
  status: z.string(),
  date_created_gmt: text,
  date_modified_gmt: text,
  payment_method: text,
  date_paid: text,
  date_paid_gmt: text,
  billing: z
    .object({ first_name: text, last_name: text, phone: text, country: text })
    .optional()
    .catch(undefined),
  line_items: z
    .array(
      z.object({
        name: text,
        sku: text,
        product_id: text,
        variation_id: text,
        quantity: z.coerce.number().min(0).catch(1),
      }),
    )
    .catch([]),
  refunds: z.array(z.unknown()).catch([]),
});

/** WooCommerce's own statuses. A plugin may add others. */
const STATES = new Map<string, PaymentState>([
  ["pending", "pending"],
  ["on-hold", "on_hold"],
  ["failed", "failed"],
  ["processing", "paid"],
  ["completed", "paid"],
  ["cancelled", "cancelled"],
  ["refunded", "refunded"],
]);

const NOT_PLACED = ["checkout-draft", "auto-draft", "draft", "trash"];

/** Null when the body is no order: a basket, a deletion, a REST error, another topic, or not JSON. */
export function readOrder(body: string): ShopOrder | null {
  const order = payload.safeParse(parseJson(body)).data;
  if (!order || NOT_PLACED.includes(order.status)) return null;
  const { status, billing } = order;
  const paidAt = readStamp(order.date_paid_gmt || order.date_paid);
  // Cash on delivery is "processing" before anything has been paid.
  const cashToCollect = status === "processing" && order.payment_method === "cod" && !paidAt;
  return {
    number: String(order.id),
    shopCreated: order.date_created_gmt,
    shopModified: order.date_modified_gmt,
    paymentState: cashToCollect ? "cash_on_delivery" : (STATES.get(status) ?? "unknown_status"),
    paidAt,
    placedAt: readStamp(order.date_created_gmt),
    refunds: order.refunds.length,
    name: cleanLine(`${billing?.first_name ?? ""} ${billing?.last_name ?? ""}`),
    phone: billing?.phone ?? "",
    country: billing?.country ?? "",
    lines: order.line_items.map(({ name, sku, product_id, variation_id, quantity }) => ({
      name,
      sku,
      productId: product_id,
      variationId: variation_id,
      quantity,
    })),
  };
}

/** The shop writes its times with no zone. */
function readStamp(stamp: string): Date | null {
  const time = Date.parse(`${stamp.slice(0, 19)}Z`);
  return Number.isNaN(time) ? null : new Date(time);
}

function parseJson(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}
