import { and, eq, inArray } from "drizzle-orm";
import { isFor, isForAnyOf } from "#server/messaging/outbox/messages/addressees";
import { cancelForGuests } from "#server/messaging/outbox/messages/cancel-messages";
import { cancelToOptedOut } from "#server/messaging/outbox/messages/opt-outs";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { reviseQueue } from "./revise-queue.ts";

/** Waits for a send that is under way, whose messages would otherwise be missed. */
async function lockEvent(tx: Context, event: Event): Promise<Event> {
  return (await accessEvent(tx, event.hostId, event.id, { lock: true })).event;
}

export async function onGuestsChanged(
  tx: Context,
  event: Event,
  guestIds: string[],
): Promise<void> {
  await reviseQueue(tx, await lockEvent(tx, event), isForAnyOf(guestIds));
  await cancelToOptedOut(tx, guestIds);
}

export async function onGuestsDeleting(
  tx: Context,
  event: Event,
  guestIds: string[],
): Promise<void> {
  await lockEvent(tx, event);
  await cancelForGuests(tx, guestIds, "guest_deleted");
}

const queuedReminders = batchedSelect(
  "queued_reminders",
  { guestId: outbox.guestId },
  (db, { guestId }) =>
    db
      .select({ id: outbox.id })
      .from(outbox)
      .where(
        and(
          isFor(guestId),
          eq(outbox.status, "queued"),
          inArray(outbox.kind, ["nudge", "reminder"]),
        ),
      ),
);

/** Any answer withdraws a queued nudge, and declining withdraws a reminder. It runs for every RSVP. */
export async function onGuestAnswered(tx: Context, event: Event, guest: Guest): Promise<void> {
  if (!guest.delivery) return;
  const reminders = await queuedReminders(tx.db, { guestId: guest.id });
  if (reminders.length > 0) await reviseQueue(tx, event, isFor(guest.id));
}
