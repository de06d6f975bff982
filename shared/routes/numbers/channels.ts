import { z } from "zod";
import { latinDigits } from "../../basics/arabic.ts";
import { done, id, instant, listOf, paging } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

/** Riyals to three decimals, as a number or as text in Latin or Arabic digits. */
function riyals(max: number): z.ZodType<number, number | string> {
  return z.preprocess(
    (value: number | string) =>
      typeof value === "string" && value.trim()
        ? Number(latinDigits(value).replace("٫", "."))
        : value,
    z.number().min(0).max(max).multipleOf(0.001),
  );
}

/** `allowed` is the admin's choice. `setUp` says that there is a number to allow. */
const channel = z.object({ allowed: z.boolean(), setUp: z.boolean() });

export const getChannels = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/channels",
  summary: "Show which channels hosts may use, their prices, and today's spending in riyals",
  live: ["numbers"],
  output: z.object({
    own: channel,
    official: channel,
    sms: channel,
    officialPrice: z.number(),
    smsPartPrice: z.number(),
    dailyCeiling: z.number().nullable(),
    spentToday: z.number(),
  }),
});
export type ChannelsView = z.output<typeof getChannels.output>;

export const setChannels = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/channels",
  summary: "Change which channels hosts may use, their prices or the daily ceiling, in riyals",
  input: z
    .object({
      own: z.boolean(),
      official: z.boolean(),
      sms: z.boolean(),
      officialPrice: riyals(100),
      smsPartPrice: riyals(100),
      dailyCeiling: riyals(10_000_000).nullable(),
    })
    .partial(),
  example: { officialPrice: 0.22, smsPartPrice: 0.09, dailyCeiling: 500 },
  output: done,
});
export type ChannelsChange = z.output<typeof setChannels.input>;

const cost = z.object({ messages: z.number(), riyals: z.number() });

const eventCost = z.object({
  eventId: id,
  /** Both are null once they have been deleted. */
  title: z.string().nullable(),
  hostName: z.string().nullable(),
  official: cost,
  sms: cost,
  riyals: z.number(),
  lastAt: instant,
});
export type EventCost = z.input<typeof eventCost>;

export const listEventCosts = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/event-costs",
  summary: "List what each event's messages have cost the platform, the latest first",
  input: z.object(paging),
  example: {},
  output: listOf(eventCost),
});
