import { z } from "zod";
import { HOSTS, RSVPS } from "../../basics/domain.ts";
import { instant, whole } from "../fields.ts";
import { linksUnreachable } from "../review-fields.ts";
import { defineRoute } from "../route.ts";
import { audience, queued } from "./campaigns.ts";
import { hostWords, preview } from "./message.ts";

export const CUSTOM_MESSAGES_PER_EVENT = 3;
export const MAX_PLAN_DAYS = 30;

const plan = z.object({
  reminderDaysBefore: z.number().nullable(),
  reminderText: z.string(),
  nudgeDaysAfter: z.number().nullable(),
  thanks: z.boolean(),
  thanksText: z.string(),
});

export const getFollowUps = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/follow-ups",
  summary: "Read the plan for the reminder, the nudge and the thanks",
  roles: HOSTS,
  live: ["events"],
  output: plan.extend({ reminderAt: instant.nullable(), customMessagesLeft: z.number() }),
});
export type FollowUps = z.output<typeof getFollowUps.output>;

const planChange = z
  .object({
    reminderDaysBefore: whole(0, MAX_PLAN_DAYS).nullable(),
    reminderText: hostWords,
    nudgeDaysAfter: whole(1, MAX_PLAN_DAYS).nullable(),
    thanks: z.boolean(),
    thanksText: hostWords,
  })
  .partial();

export const planFollowUps = defineRoute({
  method: "PATCH",
  path: "/api/events/:eventId/follow-ups",
  summary: "Change the plan; null days switch a message off, and an empty text is the default",
  roles: HOSTS,
  input: planChange,
  example: { reminderDaysBefore: 2 },
  output: plan,
});

/** Of the guests who hold an invitation: all, one section or group, or those who gave one answer. */
const invited = audience
  .pick({ sectionId: true, group: true })
  .extend({ rsvp: z.enum(RSVPS).optional() });
export type Invited = z.output<typeof invited>;

export const reviewFollowUp = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/follow-ups/review",
  summary: "Show a later message and how many guests it would reach, without sending",
  roles: HOSTS,
  live: ["guests", "events"],
  input: invited.extend({
    kind: z.enum(["reminder", "nudge", "thanks", "custom"]),
    text: hostWords.default(""),
  }),
  example: { kind: "nudge" },
  output: z.object({ recipients: z.number(), preview, linksUnreachable }),
});
export type FollowUpDraft = z.output<typeof reviewFollowUp.input>;

export const sendNudge = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/follow-ups/nudge",
  summary: "Ask those who have not answered to answer, once each",
  roles: HOSTS,
  idempotent: true,
  output: queued,
});

export const sendCustomMessage = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/follow-ups/custom",
  summary: `Send invited guests a free message in the host's words, ${CUSTOM_MESSAGES_PER_EVENT} an event`,
  roles: HOSTS,
  idempotent: true,
  input: invited.extend({ text: hostWords.min(1) }),
  example: { text: "المواقف من البوابة الشمالية" },
  output: queued,
});
