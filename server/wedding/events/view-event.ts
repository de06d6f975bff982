import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { type EventPhase, missingDetails, phaseOf } from "#shared/wedding/event-rules";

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
