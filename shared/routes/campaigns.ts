import { z } from "zod";
import { HOSTS } from "../domain.ts";
import { id, instantInput, line } from "./fields.ts";
import { defineRoute } from "./route.ts";

/** Room for the ids of the longest guest list. */
export const SELECTION_BYTES = 2 * 1024 * 1024;

/** Everyone, unless it is narrowed to a group, to some guests, or to both. */
export const audience = z.object({
  guestIds: z.array(id.toLowerCase()).max(50_000).optional(),
  group: line(60).optional(),
});
export type Audience = z.output<typeof audience>;

export const sendOrder = audience.extend({
  sendAt: instantInput.optional(),
  /** The host sends each one from their own phone. */
  byHand: z.boolean().optional(),
});
export type SendOrder = z.output<typeof sendOrder>;

export const queued = z.object({ queued: z.number() });

export const sendInvitations = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/send",
  summary: "Queue an invitation for each guest who has none, at one message of quota each",
  roles: HOSTS,
  idempotent: true,
  maxJsonBytes: SELECTION_BYTES,
  input: sendOrder,
  example: {},
  output: queued,
});
