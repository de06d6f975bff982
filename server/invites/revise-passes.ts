import { and, eq, type SQL } from "drizzle-orm";
import type { Event } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { rewriteMessages } from "../outbox/rewrite-messages.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import { passDraft, withdrawPasses } from "./queue-pass.ts";

/** Brings an event's queued passes up to date, and withdraws those whose acceptance was undone. */
export async function revisePasses(tx: Context, event: Event, only?: SQL): Promise<void> {
  const waiting = await tx.db
    .select({ id: outbox.id, guest: guests })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(
      and(eq(outbox.eventId, event.id), eq(outbox.kind, "pass"), eq(outbox.status, "queued"), only),
    );
  const undone = waiting.flatMap(({ id, guest }) => (guest.rsvp === "accepted" ? [] : id));
  if (undone.length > 0) await withdrawPasses(tx, isAnyOf(outbox.id, undone));
  await rewriteMessages(
    tx,
    waiting.map(({ id, guest }) => ({ id, ...passDraft(tx, { event, guest }) })),
  );
}
