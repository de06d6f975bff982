import { insertMany } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { requireHost } from "#server/wedding/events/access-event";
import { lockForEdit } from "#server/wedding/guests/edit/lock-for-edit";
import { seatingTables } from "#shared/schema/tables";
import { type Room, type RoomTable, readRoom } from "./read-room.ts";

export interface RoomAddress {
  eventId: string;
  sectionId?: string;
}

/**
 * Every change to tables runs here, holding the event's row, so that two people take turns. Labels
 * are stored as tables first, so that such a table stays when its last guest is moved.
 */
export function editRoom<Result>(
  ctx: Context,
  actorId: string,
  { eventId, sectionId }: RoomAddress,
  edit: (tx: Context, room: Room) => Promise<Result>,
): Promise<Result> {
  return inTransaction(ctx, async (tx) => {
    const access = await lockForEdit(tx, actorId, eventId);
    requireHost(access);
    const room = await readRoom(tx, access.event, sectionId);
    const onlyLabels = [...room.tables.values()].filter(({ stored }) => !stored);
    await storeTables(tx, room, onlyLabels);
    announce(tx, access.event.hostId, "guests");
    return edit(tx, room);
  });
}

export async function storeTables(
  tx: Context,
  { event, sectionId }: Pick<Room, "event" | "sectionId">,
  tables: Pick<RoomTable, "name" | "size">[],
): Promise<void> {
  if (tables.length === 0) return;
  const rows = tables.map(({ name, size }) => ({ eventId: event.id, sectionId, name, size }));
  await tx.db.execute(insertMany(seatingTables, rows));
}
