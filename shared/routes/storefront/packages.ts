import { z } from "zod";
import { PAYMENT_MODES } from "../../business/billing.ts";
import { AUDIENCES } from "../../business/storefront.ts";
import { id, listOf } from "../fields.ts";
import { defineRoute } from "../route.ts";

export const packageOnSale = z.object({
  id,
  name: z.string(),
  messages: z.number(),
  price: z.number(),
  currency: z.string(),
});
export type PackageOnSale = z.output<typeof packageOnSale>;

export const paymentMode = z
  .enum(PAYMENT_MODES)
  .describe("With `off` nothing can be bought, and with `test` a purchase waits for the admin");

export const listPackages = defineRoute({
  method: "GET",
  path: "/api/packages",
  summary: "The packages on sale to hosts, or to halls, smallest first",
  roles: "public",
  input: z.object({ audience: z.enum(AUDIENCES).default("host") }),
  example: {},
  output: listOf(packageOnSale).extend({ payment: paymentMode }),
});
