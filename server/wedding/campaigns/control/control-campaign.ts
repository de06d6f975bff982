import { eq } from "drizzle-orm";
import { cancelForCampaign } from "#server/messaging/outbox/messages/cancel-messages";
import { releaseCampaign } from "#server/messaging/outbox/messages/edit-messages";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Campaign } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { changeCampaign, storeCampaign } from "../queue/access-campaign.ts";
import { reviseQueue } from "../queue/revise-queue.ts";

export function pauseCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, (tx, campaign, { event }) =>
    setStatus(tx, campaign, event, "paused"),
  );
}

/** A scheduled campaign still waits for its time. */
export function resumeCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, (tx, campaign, { event }) =>
    setStatus(tx, campaign, event, "active"),
  );
}

export function startCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, async (tx, campaign, { event }) => {
    await release(tx, campaign, event);
  });
}

/** Gives how many moved. A message that a number is sending at this moment stays with it. */
export function moveToHand(ctx: Context, actorId: string, campaignId: string): Promise<number> {
  return changeCampaign(ctx, actorId, campaignId, (tx, campaign, { event }) =>
    release(tx, campaign, event, { byHand: true }),
  );
}

export function cancelCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, async (tx, campaign) => {
    await storeCampaign(tx, campaign, { status: "cancelled", proposedGuestIds: null });
    await cancelForCampaign(tx, campaignId);
  });
}

/** Lets what is queued go at once, whether it was paused or scheduled. */
async function release(
  tx: Context,
  campaign: Campaign,
  event: Event,
  options?: { byHand: boolean },
): Promise<number> {
  const released = await releaseCampaign(tx, campaign.id, options);
  await setStatus(tx, await storeCampaign(tx, campaign, { sendAt: null }), event, "active");
  return released;
}

async function setStatus(
  tx: Context,
  campaign: Campaign,
  event: Event,
  status: "active" | "paused",
): Promise<void> {
  if (campaign.status === "proposed") {
    throw conflict("campaign_proposed", "هذا اقتراح لم تتم الموافقة عليه بعد.");
  }
  if (campaign.status === "cancelled") throw conflict("campaign_cancelled", "هذا الإرسال ملغى.");
  await storeCampaign(tx, campaign, { status });
  await reviseQueue(tx, event, eq(outbox.campaignId, campaign.id));
}
