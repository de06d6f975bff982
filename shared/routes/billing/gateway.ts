import { z } from "zod";
import { GATEWAY_COUNTRIES } from "../../business/billing.ts";
import { done, id, instant, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { money } from "./money.ts";
import { invoice, paymentMethod } from "./subscription.ts";

export const getGateway = defineRoute({
  method: "GET",
  path: "/api/admin/gateway",
  summary: "MyFatoorah's settings, without its secrets, and the halls that will not renew",
  roles: ["admin"],
  live: ["account"],
  output: z.object({
    country: z.enum(GATEWAY_COUNTRIES),
    live: z.boolean(),
    amount: z.number(),
    hasToken: z.boolean(),
    hasWebhookSecret: z.boolean(),
    webhookUrl: z.string(),
    cancellations: z.array(z.object({ id, name: z.string(), endsAt: instant })),
  }),
});

export const setGateway = defineRoute({
  method: "PUT",
  path: "/api/admin/gateway",
  summary: "Change MyFatoorah's settings; an empty token or secret keeps the stored one",
  roles: ["admin"],
  cookieOnly: true,
  input: z.object({
    country: z.enum(GATEWAY_COUNTRIES),
    live: z.boolean(),
    amount: z
      .literal("")
      .transform(() => 0)
      .or(money)
      .default(0)
      .describe("A month of a hall's subscription. Leave it out to sell only packages"),
    token: z
      .string()
      .trim()
      .max(4000)
      .regex(/^[!-~]*$/, "الصق المفتاح كما هو، بلا مسافات")
      .optional(),
    webhookSecret: z.string().trim().max(500).optional(),
  }),
  example: { country: "SAU", live: false, amount: 299 },
  output: done,
});

export const testGateway = defineRoute({
  method: "POST",
  path: "/api/admin/gateway/test",
  summary: "Ask MyFatoorah for its payment methods with the stored token",
  roles: ["admin"],
  output: z.object({ methods: z.array(paymentMethod) }),
});

export const listInvoices = defineRoute({
  method: "GET",
  path: "/api/admin/invoices",
  summary: "Every hall's payments, the disputed first",
  roles: ["admin"],
  live: ["account"],
  input: z.object(paging),
  example: {},
  output: listOf(invoice.extend({ hallId: id.nullable(), hallName: z.string().nullable() })),
});

export const confirmPayment = defineRoute({
  method: "POST",
  path: "/api/admin/halls/:hallId/payments",
  summary: "Credit one month: for this invoice of the hall's, or for a new one under this id",
  roles: ["admin"],
  input: z.object({ invoiceId: id }),
  example: { invoiceId: "7d0c6a52-3b1e-4f7a-9c55-2e8f0b6d4a13" },
  output: invoice,
});
