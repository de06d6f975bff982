import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { id, instant, listOf } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { audience, queued, SELECTION_BYTES, sendOrder } from "./campaigns.ts";

const proposal = z.object({
  id,
  group: z.string().nullable(),
  /** Fixed when it was proposed: guests added later are not part of it. */
  guestIds: z.array(id),
  createdAt: instant,
});
export type ProposalView = z.output<typeof proposal>;

export const proposeCampaign = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/proposals",
  summary: "Propose invitations; nothing is charged or sent until the host approves",
  roles: HOSTS,
  idempotent: true,
  maxJsonBytes: SELECTION_BYTES,
  input: audience,
  example: {},
  output: proposal,
});

export const listProposals = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/proposals",
  summary: "List the campaigns that wait for the host's approval",
  roles: HOSTS,
  live: ["events"],
  output: listOf(proposal),
});

export const approveCampaign = defineRoute({
  method: "POST",
  path: "/api/campaigns/:campaignId/approve",
  summary: "Approve a proposed campaign, which charges and queues it",
  roles: HOSTS,
  cookieOnly: true,
  input: sendOrder.pick({ sendAt: true, byHand: true, via: true, reachBy: true }),
  example: {},
  output: queued,
});
