import { and, eq } from "drizzle-orm";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import { readWays, unplannedWay } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { accessEvent, ownPart } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { readMessagesRemaining } from "#server/wedding/events/read-messages-remaining";
import type { SendingStatus } from "#shared/routes/campaigns/campaigns";
import type { WayProgress } from "#shared/routes/campaigns/plan";
import { guests } from "#shared/schema/guests";
import { countInvitees, countLeftToCohosts } from "../invitations/find-invitees.ts";
import { progressFrom, talliesOf } from "./campaign-progress.ts";
import { type Outlook, outlookOf } from "./outlook.ts";
import { planProgress } from "./plan-progress.ts";

export async function sendingStatus(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<
  Omit<SendingStatus, "outlook" | "plan"> & { outlook: Outlook | null; plan: WayProgress[] }
> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const messagesRemaining = await readMessagesRemaining(ctx, access);
  const waiting = await ctx.db
    .selectDistinct({ sectionId: guests.sectionId })
    .from(guests)
    .where(and(access.visibleGuests, eq(guests.delivery, "queued")));
  const [event] = await readGuestEventsFor(ctx, access.event, waiting);
  // The actor's numbers send only to their own guests. The list of campaigns shows the rest.
  const tallies = await talliesOf(ctx, ownPart(access));
  const progress = progressFrom(tallies);
  const ways = await readWays(ctx, access.senderId);
  const { plan, outlook } = await planProgress(ctx, { ...access, event }, ways);
  const leftToCohosts = await countLeftToCohosts(ctx, access);
  const status = {
    ...(await countInvitees(ctx, access)),
    leftToCohosts,
    messagesRemaining,
    progress,
    plan,
  };
  if (outlook || progress.queued === 0) return { ...status, outlook };

  // Only invitations can be too late: reminders and thanks are meant to leave near the event.
  const inviting = tallies.some(({ kind, stage }) => kind === "invitation" && stage === "queued");
  const startsAt = inviting ? event.startsAt : null;
  const expected = await forecast(ctx, access.senderId, 0, undefined, event.zone);
  // Later messages of a plan need none of the numbers that the forecast looks at.
  const isElsewhere =
    !inviting && plan.some(({ via }) => via !== "hand" && via !== unplannedWay(ways));
  if (isElsewhere) return { ...status, outlook: { lastLeavesAt: null, warning: null } };
  return { ...status, outlook: outlookOf({ startsAt }, expected) };
}
