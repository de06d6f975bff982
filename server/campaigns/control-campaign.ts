import { and, eq } from "drizzle-orm";
import type { Campaign } from "../../shared/schema/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";
import { conflict } from "../platform/errors.ts";
import { changeCampaign, storeCampaign } from "./get-campaign.ts";
import { reviseQueue } from "./revise-queue.ts";
import { stopQueued } from "./stop-queued.ts";

export function pauseCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, (tx, campaign, { event }) =>
    steer(tx, campaign, event, "paused"),
  );
}

/** One that was scheduled still waits for its time. */
export function resumeCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, (tx, campaign, { event }) =>
    steer(tx, campaign, event, "active"),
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
    release(tx, campaign, event, { byHand: true, numberId: null }),
  );
}

export function cancelCampaign(ctx: Context, actorId: string, campaignId: string): Promise<void> {
  return changeCampaign(ctx, actorId, campaignId, async (tx, campaign) => {
    await storeCampaign(tx, campaign, { status: "cancelled", proposedGuestIds: null });
    await stopQueued(tx, eq(outbox.campaignId, campaignId), "campaign_cancelled");
  });
}

/** Lets what is queued go at once, whether it was paused or scheduled. */
async function release(
  tx: Context,
  campaign: Campaign,
  event: Event,
  route?: { byHand: true; numberId: null },
): Promise<number> {
  const { rowCount } = await tx.db
    .update(outbox)
    .set({ ...route, notBefore: tx.clock.now() })
    .where(and(eq(outbox.campaignId, campaign.id), eq(outbox.status, "queued")));
  await steer(tx, await storeCampaign(tx, campaign, { sendAt: null }), event, "active");
  return rowCount ?? 0;
}

async function steer(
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
