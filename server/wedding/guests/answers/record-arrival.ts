import { eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { scans } from "#shared/schema/door";
import { type Guest, guests } from "#shared/schema/guests";

/**
 * The step of a `with` statement that adds new scans' seats to their guests, so that a scan costs one
 * statement. An earlier step, named `new_scan`, must give the scans, and at most one for a guest.
 */
export const ADD_ARRIVALS = sql`update ${guests}
  set arrived_seats = arrived_seats + new_scan.seats,
    arrived_at = least(arrived_at, new_scan.scanned_at)
  from new_scan where ${guests.id} = new_scan.guest_id and new_scan.seats > 0`;

/** Sets a guest's arrival to the total of their scans, and gives the new row. */
export async function recountArrival(tx: Context, guestId: string): Promise<Guest | undefined> {
  const admissions = sql`from ${scans} where ${scans.guestId} = ${guestId} and ${scans.seats} > 0`;
  const [guest] = await tx.db
    .update(guests)
    .set({
      arrivedSeats: sql`(select coalesce(sum(${scans.seats}), 0) ${admissions})`,
      arrivedAt: sql`(select min(${scans.scannedAt}) ${admissions})`,
    })
    .where(eq(guests.id, guestId))
    .returning();
  return guest;
}
