import { eq } from "drizzle-orm";
import { type Event, events } from "../../shared/schema/events.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { only } from "../platform/database.ts";
import { announce } from "../platform/live.ts";
import { emit } from "../platform/signals.ts";
import { getEvent, requireOpen } from "./get-event.ts";
import { eventCancelled } from "./signals.ts";

/** Cancelling twice changes nothing the second time. */
export function cancelEvent(ctx: Context, hostId: string, eventId: string): Promise<Event> {
  return inTransaction(ctx, async (tx) => {
    const before = await getEvent(tx, hostId, eventId, { lock: true });
    if (before.cancelledAt) return before;
    requireOpen(tx, before);

    const event = only(
      await tx.db
        .update(events)
        .set({ cancelledAt: tx.clock.now() })
        .where(eq(events.id, eventId))
        .returning(),
    );
    await emit(tx, eventCancelled, { event });
    announce(tx, hostId, "events");
    return event;
  });
}
