import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { EVENT_PHASES } from "../wedding/event-rules.ts";
import { eventDetails, notify } from "./events.ts";
import { done, id, instant, line, listOf } from "./fields.ts";
import { defineRoute } from "./route.ts";
import { invitationWords } from "./words.ts";

/** Each detail is the section's own, or null where it takes the event's. */
const section = z.object({
  id,
  name: z.string(),
  date: z.string().nullable(),
  time: z.string().nullable(),
  timeText: z.string().nullable().describe("A section with its own `time` never takes the event's"),
  venue: z.string().nullable(),
  mapUrl: z.string().nullable(),
  note: z.string().nullable(),
  rules: z.array(z.string()).nullable(),
  words: invitationWords.nullable(),
  contactPhone: z.string().nullable(),
  capacity: z.number().nullable(),
  qrEntry: z.boolean().nullable(),
  startsAt: instant.nullable(),
  endsAt: instant.nullable(),
  phase: z.enum(EVENT_PHASES),
  /** The details that neither it nor the event has, and that its invitations need. */
  missing: z.array(z.string()),
  guests: z.number(),
});
export type SectionView = z.output<typeof section>;

const { date, time, timeText, venue, mapUrl, note, rules, contactPhone, capacity, qrEntry } =
  eventDetails.shape;

const sectionDetails = z.object({
  name: line(40).min(1).optional(),
  date,
  time,
  timeText: timeText.nullable(),
  venue: venue.nullable(),
  mapUrl: mapUrl.nullable(),
  note: note.nullable(),
  rules: rules.nullable(),
  words: invitationWords.nullable().optional(),
  contactPhone: contactPhone.nullable(),
  capacity,
  qrEntry: qrEntry.nullable(),
});
export type SectionDetails = z.output<typeof sectionDetails>;

const sectionEdit = sectionDetails.extend({ notify });
export type SectionEdit = z.output<typeof sectionEdit>;

/** Narrows a list or a message. */
export const chosenSection = z
  .union([id, z.literal("none")])
  .optional()
  .describe("A section's id, or `none` for guests in no section");

/** For what a section may have of its own, such as a card. */
export const ofSection = z.object({
  sectionId: id.optional().describe("That of this section, and not the event's own"),
});

export const listSections = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/sections",
  summary: "List an event's sections; a simple event has none",
  roles: HOSTS,
  live: ["events", "guests"],
  output: listOf(section),
});

export const createSection = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/sections",
  summary: "Add a section; it takes from the event every detail that it is not given",
  roles: HOSTS,
  input: sectionDetails.required({ name: true }),
  example: { name: "النساء" },
  output: section,
});

export const updateSection = defineRoute({
  method: "PATCH",
  path: "/api/sections/:sectionId",
  summary: "Change a section; a null or empty detail becomes the event's again",
  roles: HOSTS,
  input: sectionEdit,
  example: { capacity: 300 },
  output: section,
});

export const deleteSection = defineRoute({
  method: "DELETE",
  path: "/api/sections/:sectionId",
  summary: "Delete a section that has no guests and no doors",
  roles: HOSTS,
  output: done,
});
