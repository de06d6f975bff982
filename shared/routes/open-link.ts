import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { LINK_OBSTACLES } from "../wedding/open-link.ts";
import { done, id, instant, listOf, paging } from "./fields.ts";
import { guestDetails } from "./guests/guests.ts";
import { defineRoute } from "./route.ts";

const openLink = z.object({
  enabled: z.boolean(),
  url: z.string().nullable().describe("Opens WhatsApp with `text` written to `phone`"),
  phone: z.string().nullable(),
  text: z.string().nullable(),
  numberWorks: z.boolean().describe("False when `phone` can no longer answer for this host"),
  choices: z
    .array(z.object({ phone: z.string(), official: z.boolean() }))
    .describe("The numbers that the link could be addressed to"),
  answered: z.number().describe("How many people have had their invitation through it"),
});
export type OpenLinkView = z.output<typeof openLink>;

export const getOpenLink = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/open-link",
  summary: "Read the link with which guests ask for their own invitation",
  roles: HOSTS,
  live: ["replies", "numbers"],
  output: openLink,
});

export const setOpenLink = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/open-link",
  summary: "Turn that link on or off. Its code stays the same",
  roles: HOSTS,
  input: z.object({
    enabled: z.boolean(),
    phone: z
      .string()
      .max(20)
      .optional()
      .describe("One of `choices`. By default the link's present number, or else the first"),
  }),
  example: { enabled: true },
  output: openLink,
});
export type OpenLinkChange = z.output<typeof setOpenLink.input>;

export const renewOpenLink = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/open-link/renew",
  summary: "Give that link a new code, so that copies of the old one stop working",
  roles: HOSTS,
  output: openLink,
});

const linkRequest = z.object({
  id,
  phone: z.string(),
  name: z.string().describe("From the list, or else from WhatsApp. It may be empty"),
  askedAt: instant,
  obstacle: z.enum(LINK_OBSTACLES),
});
export type LinkRequestView = z.output<typeof linkRequest>;
export type WaitingRequest = z.input<typeof linkRequest>;

export const listLinkRequests = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/open-link/requests",
  summary: "List the people who used the link and have had no invitation, oldest first",
  roles: HOSTS,
  live: ["replies", "guests", "account"],
  input: z.object(paging),
  example: {},
  output: listOf(linkRequest),
});

export const acceptLinkRequest = defineRoute({
  method: "POST",
  path: "/api/link-requests/:requestId/accept",
  summary: "Send one of them their invitation. Somebody who is not on the list is added first",
  roles: HOSTS,
  input: guestDetails.omit({ phone: true }),
  example: { name: "أم خالد", seats: 2 },
  output: z.object({
    guestId: id,
    obstacle: z.enum(LINK_OBSTACLES).nullable().describe("Null when the invitation is on its way"),
  }),
});
export type Newcomer = z.output<typeof acceptLinkRequest.input>;
export type Acceptance = z.output<typeof acceptLinkRequest.output>;

export const ignoreLinkRequest = defineRoute({
  method: "DELETE",
  path: "/api/link-requests/:requestId",
  summary: "Ignore one of them. They are told nothing",
  roles: HOSTS,
  output: done,
});
