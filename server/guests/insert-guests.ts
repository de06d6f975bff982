import { sql } from "drizzle-orm";
import { foldText } from "../../shared/arabic.ts";
import type { GuestDetails } from "../../shared/routes/guests.ts";
import type { Event } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import { insertMany } from "../platform/bulk.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { announce } from "../platform/live.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";

/** Small enough that preparing one batch keeps no other request waiting. */
const BATCH = 2000;

export function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}

/** Adds all or none, skipping phones already listed, and gives how many were new. Phones are E.164. */
export function insertGuests(ctx: Context, event: Event, list: GuestDetails[]): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const createdAt = tx.clock.now();
    let added = 0;
    for (const batch of inBatches(list)) {
      const rows = batch.map((guest) => ({
        eventId: event.id,
        name: guest.name,
        foldedName: foldText(guest.name),
        title: guest.title ?? "",
        phone: guest.phone,
        seats: guest.seats ?? 1,
        group: guest.group ?? "",
        table: guest.table ?? "",
        language: guest.language ?? "ar",
        note: guest.note ?? "",
        token: newInviteToken(),
        pass: newPass(),
        createdAt,
      }));
      const { rowCount } = await tx.db.execute(
        sql`${insertMany(guests, rows)} on conflict (event_id, phone) do nothing`,
      );
      added += rowCount ?? 0;
    }
    announce(tx, event.hostId, "guests");
    return added;
  });
}
