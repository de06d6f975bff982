import { and, eq, isNull, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { inSection } from "#server/wedding/events/event-for-guest";
import { requireSection } from "#server/wedding/events/require-section";
import { countOf, GUESTS } from "#shared/basics/plural";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { seatingTables } from "#shared/schema/tables";
import { SEATING_LIMITS, tableKey, tableTitle } from "#shared/wedding/tables";

const { id, name, label, phone, group, table, rsvp, seats, acceptedSeats, reserve } = guests;
const COLUMNS = { id, name, label, phone, group, table, rsvp, seats, acceptedSeats, reserve };
export type RoomGuest = Pick<Guest, keyof typeof COLUMNS>;

export interface RoomTable {
  name: string;
  size: number | null;
  /** False for one that is only a label on guests. */
  stored: boolean;
  /** All who carry its label, decliners and reserves too. */
  guests: RoomGuest[];
}

/** The tables and guests of one section, or those of the event that are in no section. */
export interface Room {
  event: Event;
  sectionId: string | null;
  /** By `tableKey`. */
  tables: Map<string, RoomTable>;
  guests: RoomGuest[];
}

/** The condition for a room's stored tables. */
export function tablesIn({ event, sectionId }: Pick<Room, "event" | "sectionId">): SQL | undefined {
  return and(
    eq(seatingTables.eventId, event.id),
    sectionId ? eq(seatingTables.sectionId, sectionId) : isNull(seatingTables.sectionId),
  );
}

export async function readRoom(
  ctx: Context,
  event: Event,
  sectionId: string | null = null,
): Promise<Room> {
  await requireSection(ctx, event, sectionId);
  const list = await ctx.db
    .select(COLUMNS)
    .from(guests)
    .where(and(eq(guests.eventId, event.id), inSection(sectionId)))
    .orderBy(guests.position)
    .limit(SEATING_LIMITS.guests + 1);
  if (list.length > SEATING_LIMITS.guests) {
    const message = `حدّ توزيع الطاولات ${countOf(SEATING_LIMITS.guests, GUESTS)} في القسم الواحد. وزّع القائمة على أقسام، أو اكتب الطاولة في بيانات المدعو.`;
    throw conflict("too_many_to_seat", message);
  }

  const rows = await ctx.db.select().from(seatingTables).where(tablesIn({ event, sectionId }));
  const tables = new Map<string, RoomTable>(
    rows.map(({ name, size }) => [tableKey(name), { name, size, stored: true, guests: [] }]),
  );
  for (const guest of list.filter(({ table }) => table)) {
    const key = tableKey(guest.table);
    if (!tables.has(key)) {
      tables.set(key, { name: guest.table, size: null, stored: false, guests: [] });
    }
    tables.get(key)?.guests.push(guest);
  }
  return { event, sectionId, tables, guests: list };
}

export function requireTable(room: Room, name: string): RoomTable {
  const found = room.tables.get(tableKey(name));
  if (found) return found;
  const message = `لم نجد «${tableTitle(name)}». ربما حُذفت أو تغيّر اسمها، فاختر من الطاولات الحالية.`;
  throw conflict("table_missing", message);
}
