import type { SendingStatus } from "../../shared/routes/campaigns.ts";
import { getEvent } from "../events/get-event.ts";
import { forecast } from "../outbox/forecast.ts";
import type { Context } from "../platform/context.ts";
import { progressFrom, talliesOf } from "./campaign-progress.ts";
import { countInvitees } from "./find-invitees.ts";
import { type Outlook, outlookOf } from "./outlook.ts";

export async function sendingStatus(
  ctx: Context,
  hostId: string,
  eventId: string,
): Promise<Omit<SendingStatus, "outlook"> & { outlook: Outlook | null }> {
  const event = await getEvent(ctx, hostId, eventId);
  const tallies = await talliesOf(ctx, eventId);
  const progress = progressFrom(tallies);
  const status = { ...(await countInvitees(ctx, event)), progress };
  if (progress.queued === 0) return { ...status, outlook: null };

  // A reminder or a word of thanks is meant to leave close to the event.
  const inviting = tallies.some(
    ({ kind, standing }) => kind === "invitation" && standing === "queued",
  );
  const startsAt = inviting ? event.startsAt : null;
  const ahead = await forecast(ctx, hostId, 0, undefined, event.zone);
  return { ...status, outlook: outlookOf({ startsAt }, ahead) };
}
