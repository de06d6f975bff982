import { and, type SQL } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { conflict, invalid, invalidField } from "#server/platform/errors";
import { setTables } from "#server/wedding/guests/edit/set-tables";
import { countOf } from "#shared/basics/plural";
import type { NewTables, TablesEdit } from "#shared/routes/tables";
import { seatingTables } from "#shared/schema/tables";
import { GUEST_TEXT_LIMITS } from "#shared/wedding/guest-rules";
import { SEATING_LIMITS, TABLES, tableKey } from "#shared/wedding/tables";
import { editRoom, type RoomAddress, storeTables } from "./edit-room.ts";
import { type Room, type RoomTable, requireTable, tablesIn } from "./read-room.ts";

/** Gives the new tables' names. */
export function addTables(
  ctx: Context,
  actorId: string,
  { count, size, name = "", ...address }: RoomAddress & NewTables,
): Promise<string[]> {
  return editRoom(ctx, actorId, address, async (tx, room) => {
    if (room.tables.size + count > SEATING_LIMITS.tables) {
      const message = `الحد في القسم الواحد ${countOf(SEATING_LIMITS.tables, TABLES)}. قلّل العدد، أو احذف طاولات لا تحتاجها.`;
      throw conflict("too_many_tables", message);
    }
    const names = name && count === 1 ? [name] : freeNumbers(room, name, count);
    for (const each of names) requireNewName(room, each);
    const tables = names.map((each) => ({ name: each, size }));
    await storeTables(tx, room, tables);
    return names;
  });
}

export function updateTables(
  ctx: Context,
  actorId: string,
  { names, name, size, ...address }: RoomAddress & TablesEdit,
): Promise<void> {
  return editRoom(ctx, actorId, address, async (tx, room) => {
    if (!name && !size) throw invalid("no_change", "اختر ما تريد تعديله.");
    if (name && names.length > 1) {
      throw invalidField("name", "one_table_only", "الاسم الجديد لطاولة واحدة فقط.");
    }
    const tables = names.map((each) => requireTable(room, each));
    const renamed = name && name !== tables[0]?.name;
    if (renamed) requireNewName(room, name, tables[0]);
    await tx.db.update(seatingTables).set({ name, size }).where(rowsOf(room, tables));
    if (renamed) await relabelGuests(tx, room, tables, name);
  });
}

/** A table that is already gone is passed over. */
export function deleteTables(
  ctx: Context,
  actorId: string,
  { names, ...address }: RoomAddress & { names: string[] },
): Promise<void> {
  return editRoom(ctx, actorId, address, async (tx, room) => {
    const tables = [...new Set(names.map(tableKey))].flatMap((key) => room.tables.get(key) ?? []);
    await tx.db.delete(seatingTables).where(rowsOf(room, tables));
    await relabelGuests(tx, room, tables, "");
  });
}

function freeNumbers(room: Room, prefix: string, count: number): string[] {
  const names: string[] = [];
  for (let number = 1; names.length < count; number++) {
    const name = `${prefix} ${number}`.trim();
    if (!room.tables.has(tableKey(name))) names.push(name);
  }
  return names;
}

function requireNewName(room: Room, name: string, own?: RoomTable): void {
  if (name.length > GUEST_TEXT_LIMITS.table) {
    throw invalidField("name", "name_too_long", "اختصر الاسم ليتسع لرقم الطاولة بعده.");
  }
  const taken = room.tables.get(tableKey(name));
  if (!taken || taken === own) return;
  throw invalidField("name", "duplicate_table", "توجد طاولة بهذا الاسم. اختر اسمًا آخر.");
}

function rowsOf(room: Room, tables: RoomTable[]): SQL | undefined {
  const names = tables.map(({ name }) => name);
  return and(tablesIn(room), isAnyOf(seatingTables.name, names));
}

function relabelGuests(tx: Context, room: Room, tables: RoomTable[], to: string): Promise<void> {
  const moves = tables.flatMap(({ guests }) => guests.map(({ id }) => ({ guestId: id, to })));
  return setTables(tx, room.event, moves);
}
