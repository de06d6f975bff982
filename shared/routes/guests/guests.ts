import { z } from "zod";
import { HOSTS, LANGUAGES, MAX_SEATS, MESSAGE_STATUSES, RSVPS } from "../../basics/domain.ts";
import { WAYS_OR_HAND } from "../../messaging/ways.ts";
import { GUEST_TEXT_LIMITS } from "../../wedding/guest-rules.ts";
import { LINK_PAYMENTS } from "../../wedding/link-payment.ts";
import { notify } from "../events.ts";
import { done, flag, id, instant, line, listOf, paging, paragraph, whole } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";
import { chosenSection } from "../sections.ts";

const guest = z.object({
  id,
  name: z.string(),
  label: z.string(),
  title: z.string(),
  phone: z.string().describe("Empty when they have none"),
  sharesPhone: z.boolean(),
  seats: z.number(),
  sectionId: id.nullable(),
  group: z.string(),
  table: z.string(),
  language: z.enum(LANGUAGES),
  note: z.string(),
  inviterName: z.string().describe("The co-host whose guest this is. Empty for the host's own"),
  reserve: z.boolean(),
  inviteUrl: z.string(),
  linkWorks: z.boolean().describe("False while the link and the pass wait to be paid for"),
  linkPayment: z
    .enum(LINK_PAYMENTS)
    .describe("A link that is `due` works only while the guest's invitation stands"),
  rsvp: z.enum(RSVPS),
  acceptedSeats: z.number(),
  delivery: z.enum(MESSAGE_STATUSES).nullable(),
  /** How their invitation went or will go. Later messages follow it. */
  via: z.enum(WAYS_OR_HAND).nullable(),
  arrivedSeats: z.number(),
  arrivedAt: instant.nullable(),
  optedOut: z.boolean().describe("Their phone has asked this host to stop sending"),
});
export type GuestView = z.output<typeof guest>;

export const guestDetails = z.object({
  name: line(GUEST_TEXT_LIMITS.name).min(1),
  label: line(GUEST_TEXT_LIMITS.label)
    .optional()
    .describe("What the host knows them by. No guest sees it"),
  phone: line(40).describe("Empty for a guest with no phone, to whom nothing is sent"),
  sharesPhone: z
    .boolean()
    .optional()
    .describe("A different person on a phone that is listed already"),
  title: line(GUEST_TEXT_LIMITS.title).optional(),
  seats: whole(1, MAX_SEATS).optional(),
  sectionId: id.nullish().describe("Null for a guest of the event itself"),
  group: line(GUEST_TEXT_LIMITS.group).optional(),
  table: line(GUEST_TEXT_LIMITS.table).optional(),
  language: z.enum(LANGUAGES).optional(),
  note: paragraph(GUEST_TEXT_LIMITS.note).optional(),
  reserve: z.boolean().optional().describe("Waits for a free seat, and is left out of every send"),
});
export type GuestDetails = z.output<typeof guestDetails>;

const confirmPhone = z
  .boolean()
  .optional()
  .describe("Accepts a mobile in a range that is not known, which is refused with `canConfirm`");

export const addGuest = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/guests",
  summary: "Add a guest",
  roles: HOSTS,
  input: guestDetails.extend({ phone: guestDetails.shape.phone.default(""), confirmPhone }),
  example: { name: "نورة السالم", phone: "0550000101", seats: 2 },
  idempotent: true,
  output: guest,
});

export const guestFilter = z.object({
  q: line(120).optional().describe("Part of a name, a label or a phone"),
  sectionId: chosenSection,
  group: line(GUEST_TEXT_LIMITS.group).optional().describe("Empty for guests in no group"),
  delivery: z
    .enum([...MESSAGE_STATUSES, "none", "invited"])
    .optional()
    .describe(
      "A status, `none` (not invited, or cancelled) or `invited` (sent, delivered or read)",
    ),
  rsvp: z.enum(RSVPS).optional(),
  arrived: flag.optional(),
  optedOut: flag.optional(),
  reserve: flag.optional(),
  cohostId: z
    .union([id, z.literal("none")])
    .optional()
    .describe("`none` for the host's own"),
});
export type GuestFilter = z.output<typeof guestFilter>;

const listedGuest = guest.extend({
  deliveryReason: z.string().nullable().describe("Why the invitation failed or was cancelled"),
});
export type ListedGuest = z.output<typeof listedGuest>;

export const listGuests = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/guests",
  summary: "List and search an event's guests, in the order in which they were added",
  roles: HOSTS,
  live: ["guests"],
  input: guestFilter.extend(paging),
  example: {},
  output: listOf(listedGuest),
});

export const listGroups = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/groups",
  summary: "List the named groups of an event's guests",
  roles: HOSTS,
  live: ["guests"],
  output: listOf(z.object({ name: z.string(), guests: z.number() })),
});

export const renameGuest = defineRoute({
  method: "PATCH",
  path: "/api/guests/:guestId/name",
  summary: "Rename a guest",
  roles: HOSTS,
  input: guestDetails.pick({ name: true }),
  example: { name: "نورة بنت سالم" },
  output: guest,
});

export const updateGuest = defineRoute({
  method: "PATCH",
  path: "/api/guests/:guestId",
  summary: "Change a guest. A new phone voids the link, pass and answer of the old one",
  roles: HOSTS,
  input: guestDetails.partial().extend({ notify, confirmPhone }),
  example: { seats: 3 },
  output: guest,
});

export const deleteGuest = defineRoute({
  method: "DELETE",
  path: "/api/guests/:guestId",
  summary: "Delete a guest and stop what is queued for them",
  roles: HOSTS,
  output: done,
});

export const answerForGuest = defineRoute({
  method: "PUT",
  path: "/api/guests/:guestId/rsvp",
  summary: "Record a guest's answer for them",
  roles: HOSTS,
  input: z.object({ attending: z.boolean(), seats: whole(1, MAX_SEATS).optional() }),
  example: { attending: true },
  output: guest,
});

export const clearAnswer = defineRoute({
  method: "DELETE",
  path: "/api/guests/:guestId/rsvp",
  summary: "Make a guest's answer pending again",
  roles: HOSTS,
  output: guest,
});

export const exportGuests = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/guests/export",
  summary: "Download the guests as a spreadsheet",
  roles: HOSTS,
  input: guestFilter.extend({ format: z.enum(["xlsx", "csv"]).default("xlsx") }),
  example: { format: "csv" },
  output: raw("application/octet-stream"),
});
