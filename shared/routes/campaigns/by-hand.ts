import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { CAMPAIGN_KINDS } from "../../message/wording.ts";
import { done, id, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";

const handMessage = z.object({
  id,
  kind: z.enum(CAMPAIGN_KINDS),
  guestId: id,
  name: z.string(),
  phone: z.string(),
  text: z.string(),
  /** Opens the guest's chat with the text typed in. */
  whatsAppUrl: z.string(),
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
  output: listOf(handMessage),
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
