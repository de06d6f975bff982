import { z } from "zod";
import { defineRoute } from "../route.ts";

const salesFigures = z.object({
  signUps: z.number().describe("People who made their own account, even if it has gone since"),
  firstSends: z.number().describe("Accounts that were charged for their first invitation"),
  purchases: z.number().describe("Packages paid for, without tests and refunds"),
  packageRevenue: z.number(),
  subscriptionRevenue: z.number(),
  cost: z.number().describe("Of the official number and SMS, in riyals, at the admin's prices"),
});
export type SalesFigures = z.output<typeof salesFigures>;

export const getSales = defineRoute({
  method: "GET",
  path: "/api/admin/sales",
  summary: "Sign-ups, first sends, purchases, revenue and cost for 30 days or 12 months in Riyadh",
  roles: ["admin"],
  live: ["account"],
  input: z.object({ by: z.enum(["day", "month"]).default("day") }),
  example: {},
  output: z.object({
    currency: z.string().describe("Of the revenue: the gateway's present currency"),
    total: salesFigures,
    /** Oldest first, each named by its first day. */
    periods: z.array(salesFigures.extend({ start: z.string() })),
    /** Taken while the gateway was another country's. Nothing is converted. */
    otherRevenue: z.array(z.object({ currency: z.string(), amount: z.number() })),
  }),
});
export type Sales = z.output<typeof getSales.output>;
