import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { CAMPAIGN_KINDS } from "../../message/wording.ts";
import { WAYS_OR_HAND } from "../../messaging/ways.ts";
import { IMPORT_LIMITS, MEGABYTE } from "../../wedding/guest-rules.ts";
import { done, id, listOf, paging } from "../fields.ts";
import { linksUnreachable, messagesRemaining } from "../review-fields.ts";
import { defineRoute } from "../route.ts";

const handMessage = z.object({
  id,
  kind: z.enum(CAMPAIGN_KINDS),
  guestId: id,
  sectionId: id.nullable(),
  name: z.string(),
  phone: z.string(),
  text: z.string(),
  /** Opens the guest's chat with the text typed in. */
  whatsAppUrl: z.string(),
  /** The card that may be shared with it. */
  card: z.enum(["image", "video"]).nullable(),
  /** The host has opened its chat, and has not said whether it left. */
  opened: z.boolean(),
  /** Why a plan left it to the host, such as `not_on_whatsapp`. */
  movedBecause: z.string().nullable(),
});
export type HandMessage = z.output<typeof handMessage>;

export const listHandMessages = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/by-hand",
  summary: "List the messages that wait for the host to send them, most urgent first",
  roles: HOSTS,
  live: ["messages"],
  input: z.object(paging),
  example: {},
  output: listOf(handMessage).extend({
    /** The latest that was marked sent, while that can be undone. */
    lastSent: z.object({ id, name: z.string() }).nullable(),
  }),
});
export type HandList = z.output<typeof listHandMessages.output>;

export const openHandMessage = defineRoute({
  method: "POST",
  path: "/api/messages/:messageId/by-hand/open",
  summary: "Record that the host opened a message's chat, so that no number sends it too",
  roles: HOSTS,
  output: done,
});

export const undoHandMessage = defineRoute({
  method: "POST",
  path: "/api/messages/:messageId/by-hand/undo",
  summary: "Return a message that was opened or marked sent to the by-hand list",
  roles: HOSTS,
  output: done,
});

export const settleHandMessage = defineRoute({
  method: "POST",
  path: "/api/messages/:messageId/by-hand",
  summary: "Record that the host sent a message, or found that the guest has no WhatsApp",
  roles: HOSTS,
  input: z.object({ outcome: z.enum(["sent", "not_on_whatsapp"]) }),
  example: { outcome: "sent" },
  output: done,
});

export const moveToHand = defineRoute({
  method: "POST",
  path: "/api/campaigns/:campaignId/by-hand",
  summary: "Hand what a campaign has not sent yet to the host, at no further charge",
  roles: HOSTS,
  output: z.object({ moved: z.number() }),
});

const guestMove = z.object({
  to: z.enum(["hand", "plan"]),
  /** Everyone, when it is left out. */
  guestIds: z.array(id).max(IMPORT_LIMITS.rows).optional(),
});
export type GuestMove = z.output<typeof guestMove>;

const onGuests = {
  method: "POST",
  roles: HOSTS,
  maxJsonBytes: 2 * MEGABYTE,
  input: guestMove,
  example: { to: "hand" },
} as const;

export const moveGuests = defineRoute({
  ...onGuests,
  path: "/api/events/:eventId/by-hand/move",
  summary: "Move guests to the by-hand list, inviting those who are not yet, or back to a plan",
  output: z.object({ moved: z.number() }),
});

export const reviewGuestMove = defineRoute({
  ...onGuests,
  path: "/api/events/:eventId/by-hand/move/review",
  summary: "Show what moving guests to the by-hand list or back would do",
  live: ["account", "events"],
  output: z.object({
    /** How many messages would go each way. */
    ways: z.array(z.object({ via: z.enum(WAYS_OR_HAND), messages: z.number() })),
    /** Those of them that are charged now, since their guests were not invited before. */
    newInvitations: z.number(),
    /** Those of them that wait until their campaign is resumed. */
    held: z.number(),
    /** Those that stay on the by-hand list. */
    staying: z.number(),
    /** The first that a number would send. */
    text: z.string().nullable(),
    messagesRemaining,
    linksUnreachable,
  }),
});
export type GuestMoveReview = z.output<typeof reviewGuestMove.output>;
