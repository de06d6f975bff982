import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { CAMPAIGN_KINDS } from "../../message/wording.ts";
import { WAY_CHOICES } from "../../messaging/ways.ts";
import { dateInput, done, id, instant, instantInput, line, listOf, paging } from "../fields.ts";
import { linksUnreachable, messagesRemaining } from "../review-fields.ts";
import { defineRoute } from "../route.ts";
import { chosenSection } from "../sections.ts";
import { preview } from "./message.ts";
import { planReview, sendingWays, wayProgress } from "./plan.ts";

/** Room for the ids of the longest guest list. */
export const SELECTION_BYTES = 2 * 1024 * 1024;

/** Everyone, unless it is narrowed to a section, a group or some guests. */
export const audience = z.object({
  guestIds: z.array(id.toLowerCase()).max(50_000).optional(),
  sectionId: chosenSection,
  group: line(60).optional(),
});
export type Audience = z.output<typeof audience>;

export const sendOrder = audience.extend({
  sendAt: instantInput.optional(),
  /** The host sends each one from their own phone. */
  byHand: z.boolean().optional(),
  via: z
    .enum(WAY_CHOICES)
    .optional()
    .describe("Without it the host's numbers send everything, or a shared one if they have none"),
  reachBy: z
    .union([dateInput, instantInput], "اختر اليوم، أو اكتبه بصيغة سنة-شهر-يوم")
    .optional()
    .describe("With `via`: the day or moment by which every invitation should have left"),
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

/** When the host's queue will be empty, compared with the event's date. */
const outlook = z.object({
  lastLeavesAt: instant.nullable(),
  warning: z.enum(["no_number", "stalled", "too_close", "too_late"]).nullable(),
});
export type OutlookView = z.output<typeof outlook>;

export const reviewSend = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/send/review",
  summary: "Show whom a send would invite, with what text and by when, without sending",
  roles: HOSTS,
  live: ["events", "guests", "numbers", "account"],
  maxJsonBytes: SELECTION_BYTES,
  input: sendOrder,
  example: {},
  output: z.object({
    invitees: z.number().describe("Messages: people who share a phone count once"),
    charged: z.number().describe("Those of them whose phone has not been paid for yet"),
    sharing: z.number().describe("Further guests whom those messages invite"),
    withoutPhone: z.number(),
    /** The first few of them. */
    names: z.array(z.string()),
    leftToCohosts: z.number().describe("Uninvited guests whom a co-host is to invite"),
    alreadyInvited: z.number(),
    optedOut: z.number(),
    reserves: z.number().describe("Reserves among those chosen, who are left out"),
    overCapacity: z
      .array(z.object({ sectionId: id.nullable(), name: z.string().nullable(), over: z.number() }))
      .describe("The sections that would be short of seats if everyone came, and by how many"),
    cardVideo: z
      .enum(["converting", "failed"])
      .nullable()
      .describe("A video was uploaded but is not the card yet, so what leaves now goes without it"),
    preview,
    outlook,
    ...planReview.shape,
    ways: sendingWays,
    messagesRemaining,
    linksUnreachable,
  }),
});
export type SendReview = z.output<typeof reviewSend.output>;

/** Each guest counts once, by their latest message. */
const progress = z.object({
  queued: z.number(),
  byHand: z.number(),
  held: z.number(),
  sent: z.number(),
  delivered: z.number(),
  read: z.number(),
  failed: z.number(),
  unknown: z.number(),
  cancelled: z.number(),
});
export type Progress = z.output<typeof progress>;

const campaign = z.object({
  id,
  kind: z.enum(CAMPAIGN_KINDS),
  state: z.enum([
    "scheduled",
    "sending",
    "by_hand",
    "paused",
    "awaiting_details",
    "done",
    "cancelled",
  ]),
  group: z.string().nullable(),
  steerable: z.boolean().describe("False for a co-host when the campaign is the host's"),
  text: z.string(),
  sendAt: instant.nullable(),
  createdAt: instant,
  progress,
  /** No later than this, when anything is still queued and a number can send it. */
  lastLeavesAt: instant.nullable(),
});
export type CampaignView = z.output<typeof campaign>;

export const listCampaigns = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/campaigns",
  summary: "List what has been sent or is being sent, unfinished first, with its progress",
  roles: HOSTS,
  live: ["messages", "numbers"],
  input: z.object(paging),
  example: {},
  output: listOf(campaign),
});

export const getSendingStatus = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/sending",
  summary: "Sum up an event's sending: who is not invited yet, what waits and what went wrong",
  roles: HOSTS,
  live: ["messages", "guests", "numbers", "events", "account"],
  output: z.object({
    guests: z.number(),
    leftToCohosts: z.number().describe("Uninvited guests whom a co-host is to invite"),
    uninvited: z.number(),
    prepaid: z
      .number()
      .describe("Those of them whose link is paid for, so that inviting them is free"),
    messagesRemaining,
    progress,
    outlook: outlook.nullable(),
    /** The invitations by way, without those that failed or were cancelled. */
    plan: z.array(wayProgress),
  }),
});
export type SendingStatus = z.output<typeof getSendingStatus.output>;

const control = { method: "POST", roles: HOSTS, output: done } as const;

export const pauseCampaign = defineRoute({
  ...control,
  path: "/api/campaigns/:campaignId/pause",
  summary: "Hold back what a campaign has not sent yet",
});

export const resumeCampaign = defineRoute({
  ...control,
  path: "/api/campaigns/:campaignId/resume",
  summary: "Let a paused campaign go on",
});

export const startCampaign = defineRoute({
  ...control,
  path: "/api/campaigns/:campaignId/start",
  summary: "Send a scheduled campaign now",
});

export const cancelCampaign = defineRoute({
  ...control,
  path: "/api/campaigns/:campaignId/cancel",
  summary: "Cancel and refund what a campaign has not sent yet, or turn down a proposal",
});

export const listUndelivered = defineRoute({
  method: "GET",
  path: "/api/campaigns/:campaignId/undelivered",
  summary: "List a campaign's guests whose message failed, or whose fate is unknown",
  roles: HOSTS,
  live: ["messages"],
  input: z.object({ status: z.enum(["failed", "unknown"]), ...paging }),
  example: { status: "failed" },
  output: listOf(
    z.object({
      guestId: id,
      name: z.string(),
      phone: z.string(),
      reason: z.string().nullable(),
      /** A restore from backup made it unknown, so resending it is free. */
      restored: z.boolean(),
    }),
  ),
});

export const retryFailed = defineRoute({
  method: "POST",
  path: "/api/campaigns/:campaignId/retry",
  summary: "Queue a campaign's failed messages again",
  roles: HOSTS,
  idempotent: true,
  output: queued,
});

export const resendUnknown = defineRoute({
  method: "POST",
  path: "/api/campaigns/:campaignId/resend",
  summary:
    "Send again to these guests, who may already have the message; invitations cost again, except after a restore",
  roles: HOSTS,
  idempotent: true,
  input: z.object({ guestIds: z.array(id).max(500) }),
  example: { guestIds: [] },
  output: queued,
});
