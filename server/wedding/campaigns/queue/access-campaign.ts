import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { type Campaign, campaigns } from "#shared/schema/campaigns";

/** With `lock` it holds the event's row, and reads the campaign only once it has that. */
export async function accessCampaign(
  ctx: Context,
  actorId: string,
  campaignId: string,
  { lock = false } = {},
): Promise<EventAccess & { campaign: Campaign }> {
  const missing = "لم نجد هذا الإرسال.";
  const access = await accessEventOf(ctx, actorId, campaigns, campaignId, { lock, missing });
  const rows = await ctx.db.select().from(campaigns).where(eq(campaigns.id, campaignId));
  return { ...access, campaign: found(rows, missing) };
}

/** Runs `change` while holding the event's row, like every change to an event's queue. */
export function changeCampaign<Result>(
  ctx: Context,
  actorId: string,
  campaignId: string,
  change: (tx: Context, campaign: Campaign, access: EventAccess) => Promise<Result>,
): Promise<Result> {
  return inTransaction(ctx, async (tx) => {
    const { campaign, ...access } = await accessCampaign(tx, actorId, campaignId, { lock: true });
    announce(tx, access.event.hostId, "messages", "events");
    return change(tx, campaign, access);
  });
}

export async function storeCampaign(
  tx: Context,
  campaign: Campaign,
  values: Partial<Pick<Campaign, "status" | "sendAt" | "proposedGuestIds">>,
): Promise<Campaign> {
  await tx.db.update(campaigns).set(values).where(eq(campaigns.id, campaign.id));
  return { ...campaign, ...values };
}

export async function handOverCampaigns(
  tx: Context,
  eventId: string,
  inviterId: string,
): Promise<void> {
  await tx.db
    .update(campaigns)
    .set({ inviterId: null })
    .where(and(eq(campaigns.eventId, eventId), eq(campaigns.inviterId, inviterId)));
}
