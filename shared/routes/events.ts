import { z } from "zod";
import { isZone } from "../basics/dates.ts";
import { HOSTS } from "../basics/domain.ts";
import { EVENT_PHASES } from "../wedding/event-rules.ts";
import { RULE_LIMITS } from "../wedding/house-rules.ts";
import { extractMapLink } from "../wedding/map-link.ts";
import { MAX_TIME_WORDS } from "../wedding/time-words.ts";
import { cohost } from "./cohosts.ts";
import {
  dateInput,
  done,
  id,
  instant,
  instantInput,
  line,
  listOf,
  paging,
  paragraph,
  timeInput,
  whole,
} from "./fields.ts";
import { defineRoute } from "./route.ts";
import { englishForms, invitationWords } from "./words.ts";

/** A link as a maps app shared it, or empty for none. */
export const mapLink = line(1000)
  .overwrite(extractMapLink)
  .refine(
    (url) => url === "" || (/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)),
    "الصق رابط الخريطة كاملًا كما نسخته من تطبيق الخرائط",
  );

const event = z.object({
  id,
  title: z.string(),
  sender: z.string(),
  occasion: z.string(),
  date: z.string().nullable(),
  time: z.string().nullable(),
  timeText: z.string().describe("The time in words, which guests see in place of `time`"),
  zone: z.string(),
  durationHours: z.number(),
  startsAt: instant.nullable(),
  endsAt: instant.nullable().describe("When the last of its sections ends"),
  venue: z.string(),
  mapUrl: z.string(),
  note: z.string(),
  rules: z.array(z.string()).describe("House rules, for the message, the page and the pass"),
  words: invitationWords,
  englishForms,
  contactPhone: z.string(),
  showSeats: z.boolean().describe("An invitation says how many seats it is for"),
  dailySummary: z.boolean().describe("The host is sent each day's new answers"),
  capacity: z.number().nullable(),
  qrEntry: z.boolean(),
  walkIns: z.boolean().describe("Door staff may admit people who are not on the list"),
  rsvpDeadline: instant.nullable(),
  /** The deadline has passed, for guests who were invited before it. */
  answersClosed: z.boolean(),
  phase: z.enum(EVENT_PHASES),
  /** The details that must be filled in before invitations can go. */
  missing: z.array(z.string()),
  cohost: cohost.nullable().default(null).describe("The caller's terms, or null for the host"),
});
export type EventView = z.output<typeof event>;

export const eventDetails = z
  .object({
    title: line(120).min(1),
    sender: line(120),
    occasion: line(160),
    date: dateInput.nullable(),
    time: timeInput.nullable(),
    timeText: line(MAX_TIME_WORDS),
    zone: z.string().max(64).refine(isZone, "المنطقة الزمنية غير معروفة"),
    durationHours: whole(1, 168),
    venue: line(160),
    mapUrl: mapLink,
    note: paragraph(600),
    rules: z
      .array(line(RULE_LIMITS.length).min(1))
      .overwrite((rules) => [...new Set(rules)])
      .max(RULE_LIMITS.count, `تتسع الدعوة لـ ${RULE_LIMITS.count} تنبيهات على الأكثر`),
    words: invitationWords,
    englishForms,
    contactPhone: line(40),
    showSeats: z.boolean(),
    dailySummary: z.boolean(),
    capacity: whole(1, 100_000).nullable(),
    qrEntry: z.boolean(),
    walkIns: z.boolean(),
    rsvpDeadline: instantInput.nullable(),
  })
  .partial();
export type EventDetails = z.output<typeof eventDetails>;

export const notify = z.boolean().optional().meta({
  default: true,
  description: "Whether invited guests are told of a new date, time or place",
});

const eventEdit = eventDetails.extend({ notify });
export type EventEdit = z.output<typeof eventEdit>;

export const listEvents = defineRoute({
  method: "GET",
  path: "/api/events",
  summary: "List the host's events, soonest first",
  roles: HOSTS,
  live: ["events"],
  input: z.object(paging),
  example: {},
  output: listOf(event),
});

export const createEvent = defineRoute({
  method: "POST",
  path: "/api/events",
  summary: "Create an event; only the title is needed at first",
  roles: HOSTS,
  input: eventDetails.required({ title: true }),
  example: { title: "زواج فهد ونورة" },
  output: event,
});

export const getEvent = defineRoute({
  method: "GET",
  path: "/api/events/:eventId",
  summary: "Read an event",
  roles: HOSTS,
  live: ["events"],
  output: event,
});

export const updateEvent = defineRoute({
  method: "PATCH",
  path: "/api/events/:eventId",
  summary: "Change an event; a null date postpones it until further notice",
  roles: HOSTS,
  input: eventEdit,
  example: { note: "نسعد بحضوركم" },
  output: event,
});

export const cancelEvent = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/cancel",
  summary: "Cancel an event, stop what is queued and tell the invited",
  roles: HOSTS,
  output: event,
});

export const deleteEvent = defineRoute({
  method: "DELETE",
  path: "/api/events/:eventId",
  summary: "Delete an event that no guest is still expecting",
  roles: HOSTS,
  output: done,
});
