import type { Context } from "#server/platform/context";
import { setTables } from "#server/wedding/guests/edit/set-tables";
import type { MadeMove, Move } from "#shared/routes/tables";
import { tableKey } from "#shared/wedding/tables";
import { arrangeParties } from "./arrange-parties.ts";
import { editRoom, type RoomAddress } from "./edit-room.ts";
import { requireTable } from "./read-room.ts";
import { viewSeating } from "./view-seating.ts";

/** A move that names `from` is skipped if someone has moved that guest since, as an undo must be. */
export function seatGuests(
  ctx: Context,
  actorId: string,
  { moves: wanted, ...address }: RoomAddress & { moves: Move[] },
): Promise<{ moves: MadeMove[]; skipped: number }> {
  return editRoom(ctx, actorId, address, async (tx, room) => {
    const byGuest = new Map(wanted.map((move) => [move.guestId.toLowerCase(), move]));
    const moves = room.guests.flatMap(({ id, table }) => {
      const move = byGuest.get(id);
      if (!move || tableKey(move.from ?? table) !== tableKey(table)) return [];
      return { guestId: id, from: table, to: move.to && requireTable(room, move.to).name };
    });
    await setTables(tx, room.event, moves);
    return { moves, skipped: byGuest.size - moves.length };
  });
}

export function fillTables(
  ctx: Context,
  actorId: string,
  { includePending, ...address }: RoomAddress & { includePending: boolean },
): Promise<{ moves: MadeMove[]; left: number }> {
  return editRoom(ctx, actorId, address, async (tx, room) => {
    const arrangement = arrangeParties(viewSeating(room), includePending);
    await setTables(tx, room.event, arrangement.moves);
    return arrangement;
  });
}
