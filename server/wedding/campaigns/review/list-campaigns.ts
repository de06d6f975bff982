import { desc, eq } from "drizzle-orm";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import { readWays } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { accessEvent, type EventAccess, inviterAccess } from "#server/wedding/events/access-event";
import type { CampaignView, Progress } from "#shared/routes/campaigns/campaigns";
import type { List, Paging } from "#shared/routes/fields";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import { maySteer } from "../queue/access-campaign.ts";
import { progressFrom, talliesOf } from "./campaign-progress.ts";
import { planProgress } from "./plan-progress.ts";

type Listed = Campaign &
  Pick<CampaignView, "state" | "progress" | "steerable"> & { lastLeavesAt: Date | null };

/** A campaign with nothing left to show, such as a notice that a later one replaced, is left out. */
export async function listCampaigns(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<Listed>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const tallies = Map.groupBy(await talliesOf(ctx, access), (tally) => tally.campaignId);
  const all = await ctx.db
    .select()
    .from(campaigns)
    .where(eq(campaigns.eventId, eventId))
    .orderBy(desc(campaigns.createdAt), campaigns.id);

  const now = ctx.clock.now();
  const shown = all
    .filter(({ id }) => tallies.has(id))
    .map((campaign) => {
      const progress = progressFrom(tallies.get(campaign.id) ?? []);
      const steerable = maySteer(access, campaign);
      const group = steerable ? campaign.group : null;
      return { ...campaign, group, steerable, progress, state: stateOf(campaign, progress, now) };
    })
    .sort((a, b) => Number(isOver(a.state)) - Number(isOver(b.state)));

  const page = shown.slice(offset, offset + limit);
  const sending = page.filter(({ state }) => state === "sending");
  const ends = new Map<string, Date | null>();
  for (const alike of Map.groupBy(sending, ({ kind, inviterId }) => kind + inviterId).values()) {
    if (!alike[0]) continue;
    const { kind, inviterId, progress } = alike[0];
    const sender = inviterId ? await inviterAccess(ctx, access.event, inviterId) : access;
    const end = await forecastEnd(ctx, sender, kind, progress.queued);
    for (const { id } of alike) ends.set(id, end);
  }
  const items = page.map((item) => ({ ...item, lastLeavesAt: ends.get(item.id) ?? null }));
  return { items, total: shown.length };
}

/** The forecast models invitations. For other kinds it is right only while no cap limits it. */
async function forecastEnd(
  ctx: Context,
  access: EventAccess,
  kind: Campaign["kind"],
  queued: number,
): Promise<Date | null> {
  const { event, senderId } = access;
  if (kind === "invitation") {
    const { outlook } = await planProgress(ctx, access, await readWays(ctx, senderId));
    if (outlook) return outlook.lastLeavesAt;
  }
  const more = kind === "invitation" ? 0 : queued;
  const { lastLeavesAt, limitedBy } = await forecast(ctx, senderId, more, undefined, event.zone);
  return more && (limitedBy === "warm_up" || limitedBy === "daily_cap") ? null : lastLeavesAt;
}

function stateOf({ status, sendAt }: Campaign, progress: Progress, now: Date): Listed["state"] {
  if (progress.held) return status === "paused" ? "paused" : "awaiting_details";
  if (progress.queued + progress.byHand === 0) return status === "cancelled" ? status : "done";
  if (sendAt && sendAt > now) return "scheduled";
  return progress.queued ? "sending" : "by_hand";
}

function isOver(state: Listed["state"]): boolean {
  return state === "done" || state === "cancelled";
}
