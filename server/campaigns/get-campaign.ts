import { and, eq } from "drizzle-orm";
import { type Campaign, campaigns } from "../../shared/schema/campaigns.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import { getEvent } from "../events/get-event.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { found } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";

/** Another host's campaign answers 404. */
export async function getCampaign(
  ctx: Context,
  hostId: string,
  campaignId: string,
): Promise<Campaign> {
  const rows = await ctx.db
    .select({ campaign: campaigns })
    .from(campaigns)
    .innerJoin(events, eq(events.id, campaigns.eventId))
    .where(and(eq(campaigns.id, campaignId), eq(events.hostId, hostId)));
  return found(rows, "لم نجد هذا الإرسال.").campaign;
}

/** Runs `change` while holding the event's row, as everything that touches its queue does. */
export function changeCampaign<Result>(
  ctx: Context,
  hostId: string,
  campaignId: string,
  change: (tx: Context, campaign: Campaign, event: Event) => Promise<Result>,
): Promise<Result> {
  return inTransaction(ctx, async (tx) => {
    const { eventId } = await getCampaign(tx, hostId, campaignId);
    const event = await getEvent(tx, hostId, eventId, { lock: true });
    announce(tx, hostId, "messages", "events");
    // Read again: it may have changed during the wait for the lock.
    return change(tx, await getCampaign(tx, hostId, campaignId), event);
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
