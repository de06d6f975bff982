import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import { type Event, events } from "#shared/schema/events";
import { accessEvent } from "./access-event.ts";
import { requireOpen } from "./require-open.ts";
import { eventCancelled } from "./signals.ts";

/** Cancelling twice changes nothing the second time. */
export function cancelEvent(ctx: Context, actorId: string, eventId: string): Promise<Event> {
  return inTransaction(ctx, async (tx) => {
    const { event: before } = await accessEvent(tx, actorId, eventId, { lock: true });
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
    announce(tx, event.hostId, "events");
    return event;
  });
}
