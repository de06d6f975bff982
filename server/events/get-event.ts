import { and, eq } from "drizzle-orm";
import { phaseOf } from "../../shared/event-rules.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";
import { conflict, found } from "../platform/errors.ts";

/** Another host's event answers 404. With `lock`, changes to it wait for this transaction. */
export async function getEvent(
  ctx: Context,
  hostId: string,
  eventId: string,
  { lock = false } = {},
): Promise<Event> {
  const query = ctx.db
    .select()
    .from(events)
    .where(and(eq(events.id, eventId), eq(events.hostId, hostId)));
  return found(await (lock ? query.for("no key update") : query), "لم نجد هذه المناسبة.");
}

/** Throws 409 for an event that is cancelled or over. */
export function requireOpen(ctx: Context, event: Event): void {
  const phase = phaseOf(event, ctx.clock.now());
  if (phase === "cancelled") throw conflict("event_cancelled", "هذه المناسبة ملغاة.");
  if (phase === "finished") throw conflict("event_finished", "هذه المناسبة انتهت.");
}
