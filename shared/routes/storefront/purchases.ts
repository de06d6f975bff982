import { z } from "zod";
import { PURCHASE_STATUSES } from "../../business/storefront.ts";
import { id, instant, listOf, paging } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

const roles = ["user", "admin", "hall"] as const;

/** A screen of this app and nothing else, so that the way back cannot lead to another site. */
const OWN_SCREEN = /^\/(dashboard|hall)(\/[\w-]+)*(\?[\w=&-]+)?$/;

export const purchase = z.object({
  id: id.describe("The `invoiceId` that starting it gave"),
  gatewayId: z.string().nullable().describe("The invoice's number at MyFatoorah"),
  name: z.string(),
  messages: z.number(),
  amount: z.number(),
  currency: z.string(),
  status: z.enum(PURCHASE_STATUSES),
  isTest: z.boolean().describe("Made in the gateway's test mode, so no money moved"),
  paidTwice: z.boolean(),
  takenBack: z.number().nullable(),
  createdAt: instant,
  paidAt: instant.nullable(),
  refundedAt: instant.nullable(),
});
export type PurchaseView = z.output<typeof purchase>;

export const startPurchase = defineRoute({
  method: "POST",
  path: "/api/purchases",
  summary: "Get the payment page for a package; its messages are credited once it is paid",
  roles,
  idempotent: true,
  input: z.object({
    packageId: id,
    returnTo: z
      .string()
      .max(200)
      .regex(OWN_SCREEN, "اكتب مسار صفحة من صفحات حسابك، مثل ‎/dashboard")
      .optional()
      .describe("The screen to come back to, which is given `purchase` and `payment` in its query"),
  }),
  example: { packageId: "5b1f0c7e-8a34-4d26-b9e1-3c7a2f6d0e48" },
  output: z.object({ invoiceId: id, paymentUrl: z.string() }),
});

export const listPurchases = defineRoute({
  method: "GET",
  path: "/api/purchases",
  summary: "The account's purchases, newest first, without those that lapsed unpaid",
  roles,
  live: ["account"],
  input: z.object(paging),
  example: {},
  output: listOf(purchase),
});

export const getPurchase = defineRoute({
  method: "GET",
  path: "/api/purchases/:invoiceId",
  summary: "One purchase, with all that its receipt shows",
  roles,
  live: ["account"],
  output: purchase,
});

export const purchaseCallback = defineRoute({
  method: "GET",
  path: "/api/purchases/:invoiceId/callback",
  summary: "Where a buyer returns; the payment is checked with MyFatoorah, then it redirects",
  roles: "public",
  rateLimit: 20,
  input: z.object({ paymentId: z.string().max(100).optional() }),
  example: {},
  output: raw("text/html"),
});
