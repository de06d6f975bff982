import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { found, notFound } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import {
  accessEventOf,
  type EventAccess,
  guestIsVisible,
  requireHost,
} from "#server/wedding/events/access-event";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import { outbox } from "#shared/schema/outbox";

/**
 * With `lock` it holds the event's row, and reads the campaign only once it has that. A co-host
 * finds their own campaigns, and those of the host's that wrote to a guest of theirs.
 */
export async function accessCampaign(
  ctx: Context,
  actorId: string,
  campaignId: string,
  { lock = false } = {},
): Promise<EventAccess & { campaign: Campaign }> {
  const missing = "لم نجد هذا الإرسال.";
  const access = await accessEventOf(ctx, actorId, campaigns, campaignId, {
    lock,
    missing,
    cohosts: true,
  });
  const rows = await ctx.db.select().from(campaigns).where(eq(campaigns.id, campaignId));
  const campaign = found(rows, missing);
  const toTheirs = and(eq(outbox.campaignId, campaignId), guestIsVisible(access, outbox.guestId));
  if (!maySteer(access, campaign) && !(await ctx.db.$count(outbox, toTheirs)))
    throw notFound(missing);
  return { ...access, campaign };
}

/** Pausing or cancelling reaches every guest of a campaign, so a co-host may only for their own. */
export function maySteer({ cohost }: EventAccess, { inviterId }: Campaign): boolean {
  return !cohost || inviterId === cohost.accountId;
}

/**
 * Runs `change` while holding the event's row, like every change to an event's queue.
 * With `guestsOnly`, it touches nothing but the actor's guests.
 */
export function changeCampaign<Result>(
  ctx: Context,
  actorId: string,
  campaignId: string,
  change: (tx: Context, campaign: Campaign, access: EventAccess) => Promise<Result>,
  { guestsOnly = false } = {},
): Promise<Result> {
  return inTransaction(ctx, async (tx) => {
    const { campaign, ...access } = await accessCampaign(tx, actorId, campaignId, { lock: true });
    if (!guestsOnly && !maySteer(access, campaign)) requireHost(access);
    announce(tx, access.event.hostId, "messages", "events");
    if (campaign.inviterId) announce(tx, campaign.inviterId, "messages", "events");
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
