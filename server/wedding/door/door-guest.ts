import { and, desc, gt } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { seatsOnPass } from "#shared/door/rules";
import type { DoorGuest } from "#shared/routes/door/staff";
import { scans } from "#shared/schema/door";
import type { Guest } from "#shared/schema/guests";

export function viewDoorGuest(guest: Guest, lastEntry: DoorGuest["lastEntry"] = null): DoorGuest {
  const { id, name, group, table, arrivedSeats } = guest;
  const phoneEnd = guest.phone.slice(-4);
  return { id, name, group, table, phoneEnd, seats: seatsOnPass(guest), arrivedSeats, lastEntry };
}

/** When and where each of these guests last came in, by guest id. */
export async function lastEntries(
  ctx: Context,
  guests: Guest[],
): Promise<Map<string | null, DoorGuest["lastEntry"]>> {
  const inside = guests.filter((guest) => guest.arrivedSeats > 0).map(({ id }) => id);
  if (inside.length === 0) return new Map();
  const rows = await ctx.db
    .selectDistinctOn([scans.guestId], { id: scans.guestId, at: scans.scannedAt, door: scans.door })
    .from(scans)
    .where(and(isAnyOf(scans.guestId, inside), gt(scans.seats, 0)))
    .orderBy(scans.guestId, desc(scans.scannedAt));
  return new Map(rows.map(({ id, at, door }) => [id, { at: at.toISOString(), door }]));
}
