import { z } from "zod";
import { INVOICE_STATUSES } from "../../business/billing.ts";
import { EXPIRY_STAGES } from "../../business/subscription.ts";
import { done, id, instant, listOf, paging, whole } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

export const invoice = z.object({
  id,
  gatewayId: z.string().nullable(),
  amount: z.number(),
  currency: z.string(),
  status: z.enum(INVOICE_STATUSES),
  confirmedByAdmin: z.boolean(),
  paidTwice: z.boolean(),
  paidUntil: instant.nullable(),
  createdAt: instant,
});
export type InvoiceView = z.output<typeof invoice>;

export const paymentMethod = z.object({
  id: z.number(),
  name: z.string(),
  total: z.number().nullable(),
  currency: z.string(),
});
export type PaymentMethod = z.output<typeof paymentMethod>;

const subscription = z.object({
  endsAt: instant,
  /** Calendar days in Riyadh: 0 on the last day, and negative after it. */
  daysLeft: z.number(),
  stage: z.enum(EXPIRY_STAGES),
  suspended: z.boolean(),
  cancelled: z.boolean(),
  renewalDue: z.boolean(),
  /** Null until the admin has set up the gateway. */
  price: z.object({ amount: z.number(), currency: z.string() }).nullable(),
});
export type SubscriptionView = z.output<typeof subscription>;

const hallBilling = { roles: ["hall"], despite: ["unpaid"] } as const;

export const getSubscription = defineRoute({
  method: "GET",
  path: "/api/hall/subscription",
  summary: "The hall's subscription and the price of a month",
  ...hallBilling,
  live: ["account"],
  output: subscription,
});

export const cancelSubscription = defineRoute({
  method: "DELETE",
  path: "/api/hall/subscription",
  summary: "Say that the hall will not renew; what it has paid for runs on",
  ...hallBilling,
  output: subscription,
});

export const listPayments = defineRoute({
  method: "GET",
  path: "/api/hall/payments",
  summary: "The hall's payments, newest first",
  ...hallBilling,
  live: ["account"],
  input: z.object(paging),
  example: {},
  output: listOf(invoice),
});

export const initiatePayment = defineRoute({
  method: "POST",
  path: "/api/hall/payment/initiate",
  summary: "List the payment methods, or with `paymentMethodId` get the payment page for one month",
  ...hallBilling,
  input: z.object({ paymentMethodId: whole(0, 1_000_000).optional() }),
  example: {},
  output: z.object({ methods: z.array(paymentMethod), paymentUrl: z.string().nullable() }),
});

export const paymentCallback = defineRoute({
  method: "GET",
  path: "/api/hall/payment/callback",
  summary: "Where the payer returns; the payment is checked with MyFatoorah, then it redirects",
  roles: "public",
  rateLimit: 20,
  input: z.object({ paymentId: z.string().max(100).optional() }),
  example: {},
  output: raw("text/html"),
});

export const gatewayWebhook = defineRoute({
  method: "POST",
  path: "/api/webhook/myfatoorah",
  summary: "Receive a MyFatoorah event (v1 or v2), signed in MyFatoorah-Signature",
  roles: "public",
  rateLimit: "none",
  bytes: { max: 256 * 1024 },
  output: done,
});
