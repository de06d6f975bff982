import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { type EventPhase, missingDetails, phaseOf } from "#shared/wedding/event-rules";

export function viewEvent(
  ctx: Context,
  event: Event,
): Event & { phase: EventPhase; missing: string[] } {
  return { ...event, phase: phaseOf(event, ctx.clock.now()), missing: missingDetails(event) };
}
