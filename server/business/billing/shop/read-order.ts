import { z } from "zod";
import { cleanLine } from "#shared/basics/arabic";
import type { Order } from "#shared/schema/billing";

/** An order as one delivery shows it. */
export type ShopOrder = Pick<
  Order,
  "number" | "shopCreated" | "shopModified" | "name" | "phone" | "country" | "lines"
> & {
  paymentState: "unpaid" | "paid" | "cancelled" | "refunded";
  /** Stays true after a refund or a cancellation. */
  wasPaid: boolean;
  refunds: number;
};

// Plugins alter the payload, and one odd field must not cost a buyer their order.
const text = z
  .union([z.string(), z.number()])
  .transform((value) => cleanLine(String(value)).slice(0, 120))
  .catch("");

const payload = z.object({
  id: z.union([z.int().positive(), z.string().regex(/^\d{1,18}$/)]),
  status: z.string(),
  date_created_gmt: text,
  date_modified_gmt: text,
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

/** Null when the body is not an order: a deletion, a REST error, another topic, or not JSON. */
export function readOrder(body: string): ShopOrder | null {
  const order = payload.safeParse(parseJson(body)).data;
  if (!order) return null;
  const { status, billing } = order;
  // Cash on delivery is "processing" before anything has been paid.
  const wasPaid = Boolean(order.date_paid || order.date_paid_gmt);
  const paid = wasPaid && (status === "processing" || status === "completed");
  return {
    number: String(order.id),
    shopCreated: order.date_created_gmt,
    shopModified: order.date_modified_gmt,
    paymentState:
      status === "cancelled" || status === "refunded" ? status : paid ? "paid" : "unpaid",
    wasPaid,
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

function parseJson(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}
