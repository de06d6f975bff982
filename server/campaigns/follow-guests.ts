import { and, eq, inArray, sql } from "drizzle-orm";
import type { Event } from "../../shared/schema/events.ts";
import type { Guest } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { accessEvent } from "../events/access-event.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { reviseQueue } from "./revise-queue.ts";
import { stopQueued } from "./stop-queued.ts";

/** Waits for a send that is under way, whose messages would otherwise be missed. */
async function lockEvent(tx: Context, event: Event): Promise<Event> {
  return (await accessEvent(tx, event.hostId, event.id, { lock: true })).event;
}

export async function followEdits(tx: Context, event: Event, guestIds: string[]): Promise<void> {
  await reviseQueue(tx, await lockEvent(tx, event), isAnyOf(outbox.guestId, guestIds));
}

export async function followDeletion(tx: Context, event: Event, guestIds: string[]): Promise<void> {
  await lockEvent(tx, event);
  await stopQueued(tx, isAnyOf(outbox.guestId, guestIds), "guest_deleted");
}

const queuedPrompts = prepared((db) =>
  db
    .select({ id: outbox.id })
    .from(outbox)
    .where(
      and(
        eq(outbox.guestId, sql.placeholder("guestId")),
        eq(outbox.status, "queued"),
        inArray(outbox.kind, ["nudge", "reminder"]),
      ),
    )
    .prepare("queued_prompts"),
);

/** An answer ends the need for a nudge, and a refusal for a reminder. Every RSVP passes here. */
export async function followAnswer(tx: Context, event: Event, guest: Guest): Promise<void> {
  if (!guest.delivery) return;
  const prompts = await queuedPrompts(tx.db).execute({ guestId: guest.id });
  if (prompts.length > 0) await reviseQueue(tx, event, eq(outbox.guestId, guest.id));
}
