import { type EventPhase, missingDetails, phaseOf } from "../../shared/event-rules.ts";
import type { Event } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";

export function viewEvent(
  ctx: Context,
  event: Event,
): Event & { phase: EventPhase; missing: string[] } {
  return { ...event, phase: phaseOf(event, ctx.clock.now()), missing: missingDetails(event) };
}
