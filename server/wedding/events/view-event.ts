import type { Context } from "#server/platform/context";
import type { CohostView } from "#shared/routes/cohosts";
import type { Event } from "#shared/schema/events";
import { type EventPhase, missingDetails, phaseOf } from "#shared/wedding/event-rules";
import type { EventAccess } from "./access-event.ts";
import { viewCohost } from "./view-cohost.ts";

export function viewEvent(
  ctx: Context,
  event: Event,
): Event & { phase: EventPhase; missing: string[]; answersClosed: boolean } {
  const now = ctx.clock.now();
  return {
    ...event,
    phase: phaseOf(event, now),
    missing: missingDetails(event),
    answersClosed: event.rsvpDeadline !== null && event.rsvpDeadline <= now,
  };
}

/** For a co-host, the event comes with their own terms. */
export async function viewAccess(
  ctx: Context,
  { event, cohost }: EventAccess,
): Promise<ReturnType<typeof viewEvent> & { cohost: CohostView | null }> {
  return { ...viewEvent(ctx, event), cohost: cohost && (await viewCohost(ctx, cohost)) };
}
