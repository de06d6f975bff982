import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { EventDetails } from "#shared/routes/events";
import { type Event, events } from "#shared/schema/events";
import { accessEvent } from "./access-event.ts";
import { resolveDetails } from "./resolve-details.ts";
import { eventChanged } from "./signals.ts";

/** A finished event may still be given a new date: that is how a late postponement is recorded. */
export function updateEvent(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: EventDetails,
): Promise<Event> {
  return inTransaction(ctx, async (tx) => {
    const { event: before } = await accessEvent(tx, actorId, eventId, { lock: true });
    if (before.cancelledAt)
      throw conflict("event_cancelled", "هذه المناسبة ملغاة ولا يمكن تعديلها.");

    const values = await resolveDetails(tx, before.hostId, details, before);
    const { venue = before.venue, mapUrl = before.mapUrl } = values;
    const moved =
      values.startsAt?.getTime() !== before.startsAt?.getTime() ||
      venue !== before.venue ||
      // Adding or removing a map link does not move the event.
      (mapUrl !== before.mapUrl && mapUrl !== "" && before.mapUrl !== "");
    const after = only(
      await tx.db
        .update(events)
        .set({ ...values, revision: before.revision + Number(moved) })
        .where(eq(events.id, eventId))
        .returning(),
    );
    await emit(tx, eventChanged, { before, after });
    announce(tx, after.hostId, "events");
    return after;
  });
}
