import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { done, id, line, listOf, whole } from "./fields.ts";
import { defineRoute } from "./route.ts";

/** Nothing here depends on whether the phone had an account. */
export const cohost = z.object({
  id,
  name: z.string(),
  phone: z.string(),
  allowance: z.number().describe("The invitations that they may send"),
  invitationsUsed: z.number().describe("Queued or sent. One that is refunded counts no longer"),
  seatAllowance: z.number().nullable().describe("The seats that their list may hold"),
  sectionIds: z.array(id).nullable().describe("The sections that they may invite to, or all"),
  guests: z.number(),
  seats: z.number(),
  acceptedSeats: z.number(),
});
export type CohostView = z.output<typeof cohost>;

const cohostTerms = z.object({
  name: line(80).min(1).describe("The name that their invitations carry"),
  allowance: whole(0, 100_000),
  seatAllowance: whole(0, 1_000_000).nullish(),
  sectionIds: z.array(id).min(1, "اختر قسمًا واحدًا على الأقل").max(50).nullish(),
});
export type CohostTerms = z.output<typeof cohostTerms>;

export const listCohosts = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/cohosts",
  summary: "List an event's co-hosts, with what each has used",
  roles: HOSTS,
  live: ["events", "guests"],
  output: listOf(cohost),
});

export const addCohost = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/cohosts",
  summary: "Let somebody invite guests of their own. A new phone is sent a sign-in code",
  roles: HOSTS,
  input: cohostTerms.extend({ phone: line(40).min(1) }),
  example: { name: "أم فهد", phone: "0550000177", allowance: 50 },
  output: cohost,
});

export const updateCohost = defineRoute({
  method: "PATCH",
  path: "/api/cohosts/:cohostId",
  summary: "Change a co-host's name, allowances or sections",
  roles: HOSTS,
  input: cohostTerms.partial(),
  example: { allowance: 80 },
  output: cohost,
});

export const removeCohost = defineRoute({
  method: "DELETE",
  path: "/api/cohosts/:cohostId",
  summary: "Remove a co-host, or leave as one. Their guests become the host's",
  roles: HOSTS,
  output: done,
});
