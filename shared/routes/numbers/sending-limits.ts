import { z } from "zod";
import { done, line, listOf, paging, whole } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";
import { number } from "./numbers.ts";

const limits = z.object({
  minGapSeconds: whole(0, 3600),
  maxGapSeconds: whole(0, 3600),
  dailyCap: whole(1, 1_000_000),
  warmUpDays: whole(0, 365),
  warmUpDailyInvitations: whole(1, 1_000_000),
  quietFrom: whole(0, 23),
  quietUntil: whole(0, 23),
});
export type LimitsView = z.output<typeof limits>;

export const getSendingLimits = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/sending-limits",
  summary: "Show the gaps, caps, warm-up and quiet hours",
  output: z.record(limits.keyof(), z.number()),
});

export const setSendingLimits = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/sending-limits",
  summary: "Change the gaps, caps, warm-up and quiet hours",
  input: limits.refine(({ minGapSeconds, maxGapSeconds }) => minGapSeconds <= maxGapSeconds, {
    path: ["maxGapSeconds"],
    message: "أطول فاصل لا يكون أقل من أقصر فاصل",
  }),
  example: {
    minGapSeconds: 20,
    maxGapSeconds: 45,
    dailyCap: 200,
    warmUpDays: 14,
    warmUpDailyInvitations: 10,
    quietFrom: 22,
    quietUntil: 8,
  },
  output: done,
});

export const searchNumbers = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/numbers",
  summary: "Find linked personal numbers by phone or by their host's name",
  input: z.object({ q: line(100).default(""), ...paging }),
  example: {},
  output: listOf(number.extend({ hostName: z.string().nullable() })),
});

export const exemptNumber = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/numbers/:numberId/exemption",
  summary: "Lift or restore a number's warm-up and daily cap",
  input: z.object({ exempt: z.boolean() }),
  example: { exempt: true },
  output: done,
});
