import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { PLAN_HELPS, WAIT_CAUSES, WAYS_OR_HAND } from "../../messaging/ways.ts";
import { id, instant } from "../fields.ts";
import { defineRoute } from "../route.ts";

/** It is `allowed` when the host may choose it, and `open` when a number of it is working. */
const way = z.object({ allowed: z.boolean(), open: z.boolean() });

export const sendingWays = z.object({
  own: way,
  official: way,
  sms: way,
  /** The platform can send for a host who links no number. */
  linkingOptional: z.boolean(),
  /** What a newly linked number may send, and for how long. */
  warmUp: z.object({ days: z.number(), perDay: z.number() }).nullable(),
  /** What a linked number may send in a day after that. */
  dailyCap: z.number(),
  /** Hours on the event's clock. */
  quietHours: z.object({ from: z.number(), until: z.number() }).nullable(),
});
export type SendingWays = z.output<typeof sendingWays>;

export const getSendingWays = defineRoute({
  method: "GET",
  path: "/api/sending-ways",
  summary: "Show the ways by which invitations can go, and the limits of a linked number",
  roles: HOSTS,
  live: ["numbers"],
  output: sendingWays,
});

const group = z.object({
  via: z.enum(WAYS_OR_HAND),
  guests: z.number(),
  /** Null by hand, and when nothing waits or no number can send it. */
  lastLeavesAt: instant.nullable(),
  /** What holds the next message, and when it will leave. */
  waitsFor: z.enum(WAIT_CAUSES).nullable(),
  waitsUntil: instant.nullable(),
});

const shownMessage = z.object({
  /** Whose message it is. */
  guestId: id,
  /** An approved template, which cannot carry the host's wording. */
  template: z.boolean(),
  text: z.string(),
  buttons: z.array(z.string()),
  /** The card goes with it. */
  picture: z.boolean(),
});
export type ShownMessage = z.output<typeof shownMessage>;

export const planReview = z.object({
  /** Only the ways that carry somebody, each with what its first guest would see. */
  plan: z.array(group.extend({ inTime: z.number(), message: shownMessage })),
  /** The host's deadline, or the one chosen for them. Null for an order without `via`. */
  reachBy: instant.nullable(),
  /** How many will have left by then, or without it by the event. By-hand guests are not counted. */
  inTime: z.number(),
  /** When some will not: the first deadline that would do for all, and what would help. */
  allInTimeBy: instant.nullable(),
  help: z.array(z.enum(PLAN_HELPS)),
});
export type PlanReview = z.input<typeof planReview>;

export const wayProgress = group.extend({
  waiting: z.number(),
  /** How many came to this way from another. */
  moved: z.number(),
});
export type WayProgress = z.input<typeof wayProgress>;
