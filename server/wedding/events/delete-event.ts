import { and, eq, inArray } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import { type MessageStatus, SENT_STATUSES } from "#shared/basics/domain";
import { type Event, events } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { phaseOf } from "#shared/wedding/event-rules";
import { accessEvent } from "./access-event.ts";
import { eventDeleting } from "./signals.ts";

/** Refuses while invited guests have not been told that the event is cancelled. */
export function deleteEvent(ctx: Context, actorId: string, eventId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    const has = (kind: "invitation" | "cancellation", statuses: MessageStatus[]): Promise<number> =>
      tx.db.$count(
        outbox,
        and(eq(outbox.eventId, eventId), eq(outbox.kind, kind), inArray(outbox.status, statuses)),
      );

    const phase = phaseOf(event, tx.clock.now());
    if (phase === "cancelled") {
      if (await has("cancellation", ["queued", "sending"])) {
        throw conflict("notices_waiting", "ما زالت رسائل الإلغاء تُرسل. احذف المناسبة بعد وصولها.");
      }
    } else if (
      phase !== "finished" &&
      (await has("invitation", ["sending", "unknown", ...SENT_STATUSES]))
    ) {
      throw conflict(
        "guests_invited",
        "وصلت دعوات هذه المناسبة إلى مدعوين. ألغِها أولًا ليصلهم الخبر.",
      );
    }
    await eraseEvent(tx, event);
  });
}

/** Deletes an event with its guests, messages, media and scans, with no checks. */
export function eraseEvent(ctx: Context, event: Event): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await emit(tx, eventDeleting, { event });
    await tx.db.delete(events).where(eq(events.id, event.id));
    announce(tx, event.hostId, "events");
  });
}

export async function eraseHostEvents(tx: Context, hostId: string): Promise<void> {
  const own = await tx.db.select().from(events).where(eq(events.hostId, hostId));
  for (const event of own) await eraseEvent(tx, event);
}
