import { forecast } from "#server/messaging/outbox/pacing/forecast";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import type { SendingStatus } from "#shared/routes/campaigns/campaigns";
import { countInvitees } from "../invitations/find-invitees.ts";
import { progressFrom, talliesOf } from "./campaign-progress.ts";
import { type Outlook, outlookOf } from "./outlook.ts";

export async function sendingStatus(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<Omit<SendingStatus, "outlook"> & { outlook: Outlook | null }> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event } = access;
  const tallies = await talliesOf(ctx, access);
  const progress = progressFrom(tallies);
  const status = { ...(await countInvitees(ctx, access)), progress };
  if (progress.queued === 0) return { ...status, outlook: null };

  // Only invitations can be too late: reminders and thanks are meant to leave near the event.
  const inviting = tallies.some(({ kind, stage }) => kind === "invitation" && stage === "queued");
  const startsAt = inviting ? event.startsAt : null;
  const expected = await forecast(ctx, access.senderId, 0, undefined, event.zone);
  return { ...status, outlook: outlookOf({ startsAt }, expected) };
}
