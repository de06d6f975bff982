import { phaseOf } from "../../shared/event-rules.ts";
import type { Event } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";
import { conflict } from "../platform/errors.ts";

/** Throws 409 for an event that is cancelled or over. */
export function requireOpen(ctx: Context, event: Event): void {
  const phase = phaseOf(event, ctx.clock.now());
  if (phase === "cancelled") throw conflict("event_cancelled", "هذه المناسبة ملغاة.");
  if (phase === "finished") throw conflict("event_finished", "هذه المناسبة انتهت.");
}
