import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { IMPORT_LIMITS } from "../wedding/guest-rules.ts";
import { SELECTION_BYTES } from "./campaigns/campaigns.ts";
import { id, whole } from "./fields.ts";
import { guestFilter } from "./guests/guests.ts";
import { linksUnreachable, messagesRemaining } from "./review-fields.ts";
import { defineRoute } from "./route.ts";

const linkChoice = guestFilter.extend({
  closed: z
    .literal(true)
    .optional()
    .describe("Only those who have not declined and whose link does not work"),
  guestIds: z
    .array(id)
    .max(IMPORT_LIMITS.rows)
    .optional()
    .describe("Without it, everyone who matches the filters. Reserves only when asked for"),
});
export type LinkChoice = z.output<typeof linkChoice>;

const linkBill = z.object({
  closed: z
    .number()
    .describe("Guests whose link does not work yet, those on the same phones included"),
  cost: z.number().describe("One for each phone, or guest without one, that is not yet paid for"),
});
export type LinkBill = z.output<typeof linkBill>;

export const reviewLinks = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/links/review",
  summary: "Say what these guests' links and passes would cost, and charge nothing",
  roles: HOSTS,
  maxJsonBytes: SELECTION_BYTES,
  live: ["account", "events"],
  input: linkChoice,
  example: {},
  output: linkBill.extend({ messagesRemaining, linksUnreachable }),
});
export type LinkReview = z.output<typeof reviewLinks.output>;

export const payForLinks = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/links/pay",
  summary: "Pay for these guests' links and passes, all or none. Nobody is paid for twice",
  roles: HOSTS,
  maxJsonBytes: SELECTION_BYTES,
  input: linkChoice.extend({
    maxCost: whole(0, Number.MAX_SAFE_INTEGER)
      .optional()
      .describe("The cost that was agreed to. A higher one answers 409 `cost_changed`"),
  }),
  example: {},
  output: linkBill,
});
