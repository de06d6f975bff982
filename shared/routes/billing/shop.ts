import { z } from "zod";
import { UNLIMITED } from "../../basics/domain.ts";
import { ORDER_PROBLEMS, ORDER_STATUSES, PAYMENT_STATES } from "../../business/billing.ts";
import { done, flag, id, instant, line, listOf, paging, whole } from "../fields.ts";
import { defineRoute } from "../route.ts";

export const MAX_PACKAGE = 1_000_000;

/** `product` is a SKU or a product id. `messages` is -1 for unlimited, 0 for other goods. */
export const shopPackage = z.object({
  product: line(100).min(1),
  messages: whole(UNLIMITED, MAX_PACKAGE),
});
export type ShopPackage = z.output<typeof shopPackage>;

const order = z.object({
  id,
  number: z.string(),
  status: z.enum(ORDER_STATUSES),
  problem: z.enum(ORDER_PROBLEMS).nullable(),
  paymentState: z.enum(PAYMENT_STATES).nullable(),
  name: z.string(),
  phone: z.string(),
  /** For `ambiguous_phone`: the phone as a number of the billing country, and as one of ours. */
  phoneChoices: z.array(z.string()),
  lines: z.array(
    z.object({ name: z.string(), sku: z.string(), productId: z.string(), quantity: z.number() }),
  ),
  messages: z.number().nullable(),
  takenBack: z.number().nullable(),
  createdAt: instant,
});
export type OrderView = z.output<typeof order>;

export const shopWebhook = defineRoute({
  method: "POST",
  path: "/api/webhook/woocommerce",
  summary: "Receive a WooCommerce order, signed in X-WC-Webhook-Signature",
  roles: "public",
  rateLimit: "none",
  bytes: { max: 4 * 1024 * 1024 },
  output: done,
});

export const getShop = defineRoute({
  method: "GET",
  path: "/api/admin/shop",
  summary: "The webhook's address and secret, the packages and the latest deliveries",
  roles: ["admin"],
  cookieOnly: true,
  live: ["account", "messages", "numbers"],
  output: z.object({
    url: z.string(),
    secret: z.string(),
    packages: z.array(z.object({ product: z.string(), messages: z.number() })),
    /** Welcomes that cannot leave until a system number is connected. */
    stuckWelcomes: z.number(),
    /** Deliveries with a wrong signature, since the admin last cleared them. */
    refusals: z.object({ count: z.number(), lastAt: instant }).nullable(),
    deliveries: z.array(
      z.object({
        id,
        topic: z.string(),
        orderNumber: z.string().nullable(),
        outcome: z.enum(["order", "unpaid", "not_an_order"]).nullable(),
        receivedAt: instant,
      }),
    ),
  }),
});

export const clearShopRefusals = defineRoute({
  method: "DELETE",
  path: "/api/admin/shop/refusals",
  summary: "Forget the refused deliveries, once the shop has the right secret",
  roles: ["admin"],
  output: done,
});

export const setPackages = defineRoute({
  method: "PUT",
  path: "/api/admin/shop/packages",
  summary: "Replace the map from the shop's products to packages",
  roles: ["admin"],
  input: z.object({ packages: z.array(shopPackage).max(200) }),
  example: { packages: [{ product: "INV-300", messages: 300 }] },
  output: done,
});

export const listOrders = defineRoute({
  method: "GET",
  path: "/api/admin/orders",
  summary: "List orders, newest first, or only those that need the admin",
  roles: ["admin"],
  live: ["account"],
  input: z.object({ ...paging, needsAdmin: flag.default(false) }),
  example: {},
  output: listOf(order),
});

export const enterOrder = defineRoute({
  method: "POST",
  path: "/api/admin/orders",
  summary: "Credit an order that never arrived; it will not count again if it arrives later",
  roles: ["admin"],
  input: z.object({
    number: whole(1, Number.MAX_SAFE_INTEGER),
    name: line(120).min(1),
    phone: line(40).min(1),
    product: line(100).min(1),
    quantity: whole(1, 1000),
  }),
  example: { number: 5012, name: "أبو فهد", phone: "0550001234", product: "INV-300", quantity: 1 },
  output: order,
});

export const replayOrder = defineRoute({
  method: "POST",
  path: "/api/admin/orders/:orderId/replay",
  summary: "Credit a held or unpaid order, with another phone if one is given",
  roles: ["admin"],
  input: z.object({ phone: line(40).optional() }),
  example: {},
  output: order,
});

export const dismissOrder = defineRoute({
  method: "POST",
  path: "/api/admin/orders/:orderId/dismiss",
  summary: "Take an order off the admin's list and change no quota",
  roles: ["admin"],
  output: order,
});

export const takeBackOrder = defineRoute({
  method: "POST",
  path: "/api/admin/orders/:orderId/take-back",
  summary: "Take back the unused credit of an order whose payment is in doubt",
  roles: ["admin"],
  output: order,
});
