import { and, eq, sql } from "drizzle-orm";
import { phaseOf } from "../../shared/event-rules.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { conflict, found } from "../platform/errors.ts";
import { requireAlone } from "../platform/shared-transaction.ts";

function ownEvent(lock: boolean) {
  return prepared((db) => {
    const query = db
      .select()
      .from(events)
      .where(
        and(
          eq(events.id, sql.placeholder("eventId")),
          eq(events.hostId, sql.placeholder("hostId")),
        ),
      );
    return lock ? query.for("no key update").prepare("lock_event") : query.prepare("read_event");
  });
}

const [readEvent, lockEvent] = [ownEvent(false), ownEvent(true)];

/** Another host's event answers 404. With `lock`, changes to it wait for this transaction. */
export async function getEvent(
  ctx: Context,
  hostId: string,
  eventId: string,
  { lock = false } = {},
): Promise<Event> {
  if (lock) requireAlone(ctx);
  const statement = (lock ? lockEvent : readEvent)(ctx.db);
  return found(await statement.execute({ eventId, hostId }), "لم نجد هذه المناسبة.");
}

/** Throws 409 for an event that is cancelled or over. */
export function requireOpen(ctx: Context, event: Event): void {
  const phase = phaseOf(event, ctx.clock.now());
  if (phase === "cancelled") throw conflict("event_cancelled", "هذه المناسبة ملغاة.");
  if (phase === "finished") throw conflict("event_finished", "هذه المناسبة انتهت.");
}
