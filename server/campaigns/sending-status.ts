import type { SendingStatus } from "../../shared/routes/campaigns.ts";
import { accessEvent } from "../events/access-event.ts";
import { forecast } from "../outbox/forecast.ts";
import type { Context } from "../platform/context.ts";
import { progressFrom, talliesOf } from "./campaign-progress.ts";
import { countInvitees } from "./find-invitees.ts";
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
