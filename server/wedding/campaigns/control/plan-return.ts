import { and, eq, gt, min, or } from "drizzle-orm";
import { isSharedWith } from "#server/messaging/outbox/messages/addressees";
import { MAY_RETURN } from "#server/messaging/outbox/messages/change-way";
import { type Envelope, envelope, mapMessages } from "#server/messaging/outbox/messages/envelopes";
import { planWays } from "#server/messaging/outbox/planning/plan-ways";
import {
  readWays,
  unplannedWay,
  type Ways,
  waysOpenSoonTo,
} from "#server/messaging/outbox/ways/read-ways";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { EventAccess } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { WAYS, type Way, type WayOrHand } from "#shared/messaging/ways";
import type { Audience } from "#shared/routes/campaigns/campaigns";
import { type Campaign, campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { type Recipient, recipient } from "../compose/draft-messages.ts";
import { everyoneIn, withOthers } from "../compose/group-by-phone.ts";
import { automaticNoticesLeft } from "../follow-ups/change-notice.ts";
import { inAudience } from "../invitations/find-invitees.ts";
import { MOVABLE } from "../plan/find-moves.ts";
import { calendarOf, planInvitations } from "../plan/plan-invitations.ts";

interface Listed {
  message: Envelope;
  campaign: Campaign;
  guest: Recipient;
  /** The way of the guest's invitation. */
  invitedBy: WayOrHand | null;
}

export interface Return extends Listed {
  to: Way;
  reachBy: Date | null;
}

/** Which of these guests' by-hand messages a number can take, and by which way. It changes nothing. */
export async function planReturn(
  ctx: Context,
  access: EventAccess,
  audience: Audience,
): Promise<Return[]> {
  const { event, senderId } = access;
  const chosen = inAudience(access, audience);
  const listed = await ctx.db
    .select({ message: envelope, campaign: campaigns, guest: recipient, invitedBy: guests.via })
    .from(outbox)
    .innerJoin(campaigns, eq(campaigns.id, outbox.campaignId))
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(and(eq(outbox.eventId, event.id), or(chosen, isSharedWith(chosen)), MAY_RETURN))
    .orderBy(outbox.position);
  const ways = await readWays(ctx, senderId);
  const mayAnnounce = (await automaticNoticesLeft(ctx, event)) > 0;
  const invitations = listed.filter(({ message }) => message.kind === "invitation");
  const others = listed.filter(
    ({ message: { kind } }) => kind !== "invitation" && (kind !== "change" || mayAnnounce),
  );
  const open = await mapMessages(
    ctx,
    others.map(({ message }) => message),
    (message) => waysOpenSoonTo(ways, message),
  );
  return [
    ...(await returnInvitations(ctx, event, ways, invitations)),
    ...others.flatMap((each) => returnLaterMessage(ways, each, open.get(each.message.id) ?? [])),
  ];
}

async function returnInvitations(
  ctx: Context,
  event: Event,
  ways: Ways,
  listed: Listed[],
): Promise<Return[]> {
  if (listed.length === 0) return [];
  const invitees = listed.map(({ guest }) => guest);
  const shared = await withOthers(
    ctx,
    listed.map(({ message, guest }) => ({ id: message.id, guest })),
  );
  const [soonest] = await readGuestEventsFor(
    ctx,
    event,
    everyoneIn(shared.map(({ guest }) => guest)),
  );
  const order = { via: "auto" as const, reachBy: await sharedDeadline(ctx, soonest, listed) };
  const { situation, candidates, deadline } = await planInvitations(
    ctx,
    soonest,
    ways,
    invitees,
    order,
  );
  const untried = candidates.map(({ open }, index) => ({
    open: open.filter((way) => !listed[index]?.message.ruledOut.includes(way)),
  }));
  const plan = planWays(situation, untried, deadline);
  return listed.flatMap((each, index) => {
    const to = plan[index] ?? "hand";
    return to === "hand" ? [] : { ...each, to, reachBy: new Date(deadline) };
  });
}

/** A campaign is planned again by one deadline, so those who rejoin it take the one that it has. */
async function sharedDeadline(
  ctx: Context,
  event: Event,
  listed: Listed[],
): Promise<Date | undefined> {
  const now = ctx.clock.now();
  const campaignIds = [...new Set(listed.map(({ campaign }) => campaign.id))];
  const { reachBy } = only(
    await ctx.db
      .select({ reachBy: min(outbox.reachBy) })
      .from(outbox)
      .where(and(isAnyOf(outbox.campaignId, campaignIds), MOVABLE, gt(outbox.reachBy, now))),
  );
  return reachBy ? new Date(Math.min(+reachBy, calendarOf(event, now).limit)) : undefined;
}

/**
 * It follows the invitation, or takes a way after that one. A guest who was invited by hand has no
 * chat with any number, and no warm-up would count a new one, so theirs stay.
 */
function returnLaterMessage(ways: Ways, listed: Listed, open: Way[]): Return[] {
  const { message, invitedBy } = listed;
  if (invitedBy === "hand") return [];
  const to = WAYS.slice(WAYS.indexOf(invitedBy ?? unplannedWay(ways))).find(
    (way) => open.includes(way) && !message.ruledOut.includes(way),
  );
  return to ? [{ ...listed, to, reachBy: null }] : [];
}
