import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Event } from "#shared/schema/events";
import { phaseOf } from "#shared/wedding/event-rules";

/** Throws 409 for an event that is cancelled or over. */
export function requireOpen(ctx: Context, event: Event): void {
  const phase = phaseOf(event, ctx.clock.now());
  if (phase === "cancelled") throw conflict("event_cancelled", "هذه المناسبة ملغاة.");
  if (phase === "finished") throw conflict("event_finished", "هذه المناسبة انتهت.");
}
