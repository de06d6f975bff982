import { eq, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { GuestMove } from "#server/wedding/guests/signals";
import { guests } from "#shared/schema/guests";
import { seatingTables } from "#shared/schema/tables";
import { tableKey } from "#shared/wedding/tables";
import { storeTables } from "./edit-room.ts";
import { tablesIn } from "./read-room.ts";

/**
 * Guests keep their labels when an event that was seated is divided into sections. This gives their
 * section those tables with their sizes, and takes each from the event once nobody is left at it.
 */
export async function followGuests(tx: Context, move: GuestMove): Promise<void> {
  if (!move.sectionId) return;
  const undivided = { event: move.event, sectionId: null };
  const origins = await tx.db.select().from(seatingTables).where(tablesIn(undivided));
  if (origins.length === 0) return;

  const moved = sql<boolean>`${isAnyOf(guests.id, move.guestIds)}`;
  const labels = await tx.db
    .selectDistinct({ name: guests.table, sectionId: guests.sectionId, moved })
    .from(guests)
    .where(eq(guests.eventId, move.event.id));
  const brought = keysOf(labels.filter((label) => label.moved));
  const inUse = keysOf(labels.filter(({ sectionId }) => !sectionId));
  const present = keysOf(await tx.db.select().from(seatingTables).where(tablesIn(move)));

  const following = origins.filter(({ name }) => brought.has(tableKey(name)));
  const missing = following.filter(({ name }) => !present.has(tableKey(name)));
  await storeTables(tx, move, missing);
  const emptied = following.filter(({ name }) => !inUse.has(tableKey(name))).map(({ id }) => id);
  await tx.db.delete(seatingTables).where(isAnyOf(seatingTables.id, emptied));
}

function keysOf(tables: { name: string }[]): Set<string> {
  return new Set(tables.map(({ name }) => tableKey(name)));
}
