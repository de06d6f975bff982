import { readWays } from "#server/messaging/outbox/ways/read-ways";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as byHand from "#shared/routes/campaigns/by-hand";
import * as contract from "#shared/routes/campaigns/campaigns";
import { getSendingWays } from "#shared/routes/campaigns/plan";
import * as proposals from "#shared/routes/campaigns/proposals";
import * as restored from "#shared/routes/campaigns/restored";
import {
  cancelCampaign,
  moveToHand,
  pauseCampaign,
  resumeCampaign,
  startCampaign,
} from "./control/control-campaign.ts";
import { moveGuests, reviewGuestMove } from "./control/move-guests.ts";
import { resendRestored, reviewRestored } from "./control/resend-restored.ts";
import { listUndelivered, resendUnknown, retryFailed } from "./control/send-again.ts";
import {
  listHandMessages,
  markHandMessage,
  openHandChat,
  undoHandMark,
} from "./control/send-by-hand.ts";
import { approveCampaign, listProposals, proposeCampaign } from "./invitations/propose-campaign.ts";
import { sendInvitations } from "./invitations/send-invitations.ts";
import { listCampaigns } from "./review/list-campaigns.ts";
import { reviewSend } from "./review/review-send.ts";
import { sendingStatus } from "./review/sending-status.ts";
import { viewWays } from "./review/view-ways.ts";

const CONTROLS = [
  [contract.pauseCampaign, pauseCampaign],
  [contract.resumeCampaign, resumeCampaign],
  [contract.startCampaign, startCampaign],
  [contract.cancelCampaign, cancelCampaign],
] as const;

export const campaignRoutes: Binding[] = [
  handle(contract.sendInvitations, async ({ ctx, actor, params, input }) => ({
    queued: await sendInvitations(ctx, actor.id, params.eventId, input),
  })),
  handle(contract.reviewSend, ({ ctx, actor, params, input }) =>
    reviewSend(ctx, actor.id, params.eventId, input),
  ),
  handle(getSendingWays, async ({ ctx, actor }) => viewWays(await readWays(ctx, actor.id))),
  handle(contract.getSendingStatus, ({ ctx, actor, params }) =>
    sendingStatus(ctx, actor.id, params.eventId),
  ),
  handle(contract.listCampaigns, ({ ctx, actor, params, input }) =>
    listCampaigns(ctx, actor.id, params.eventId, input),
  ),
  ...CONTROLS.map(([route, control]) =>
    handleAction(route, ({ ctx, actor, params }) => control(ctx, actor.id, params.campaignId)),
  ),
  handle(contract.listUndelivered, ({ ctx, actor, params, input }) =>
    listUndelivered(ctx, actor.id, params.campaignId, input),
  ),
  handle(contract.retryFailed, async ({ ctx, actor, params }) => ({
    queued: await retryFailed(ctx, actor.id, params.campaignId),
  })),
  handle(contract.resendUnknown, async ({ ctx, actor, params, input }) => ({
    queued: await resendUnknown(ctx, actor.id, params.campaignId, input.guestIds),
  })),
  handle(restored.reviewRestored, ({ ctx, actor, params }) =>
    reviewRestored(ctx, actor.id, params.eventId),
  ),
  handle(restored.resendRestored, async ({ ctx, actor, params }) => ({
    queued: await resendRestored(ctx, actor.id, params.eventId),
  })),

  handle(byHand.listHandMessages, ({ ctx, actor, params, input }) =>
    listHandMessages(ctx, actor.id, params.eventId, input),
  ),
  handleAction(byHand.settleHandMessage, ({ ctx, actor, params, input }) =>
    markHandMessage(ctx, actor.id, params.messageId, input.outcome),
  ),
  handleAction(byHand.openHandMessage, ({ ctx, actor, params }) =>
    openHandChat(ctx, actor.id, params.messageId),
  ),
  handleAction(byHand.undoHandMessage, ({ ctx, actor, params }) =>
    undoHandMark(ctx, actor.id, params.messageId),
  ),
  handle(byHand.moveGuests, async ({ ctx, actor, params, input }) => ({
    moved: await moveGuests(ctx, actor.id, params.eventId, input),
  })),
  handle(byHand.reviewGuestMove, ({ ctx, actor, params, input }) =>
    reviewGuestMove(ctx, actor.id, params.eventId, input),
  ),
  handle(byHand.moveToHand, async ({ ctx, actor, params }) => ({
    moved: await moveToHand(ctx, actor.id, params.campaignId),
  })),

  handle(proposals.proposeCampaign, ({ ctx, actor, params, input }) =>
    proposeCampaign(ctx, actor.id, params.eventId, input),
  ),
  handle(proposals.listProposals, ({ ctx, actor, params }) =>
    listProposals(ctx, actor.id, params.eventId),
  ),
  handle(proposals.approveCampaign, async ({ ctx, actor, params, input }) => ({
    queued: await approveCampaign(ctx, actor.id, params.campaignId, input),
  })),
];
