import { eq, sql, type WithSubquery } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { Database } from "#server/platform/database";
import { scans } from "#shared/schema/door";
import { type Guest, guests } from "#shared/schema/guests";

/**
 * The step of a `with` statement that adds a new scan's seats to its guest, so that a scan costs one
 * statement. An earlier step, named `new_scan`, must give `guest_id`, `seats` and `scanned_at`.
 */
export function addArrivalStep(db: Database): WithSubquery {
  return db.$with("arrival").as(
    db
      .update(guests)
      .set({
        arrivedSeats: sql`${guests.arrivedSeats} + new_scan.seats`,
        arrivedAt: sql`least(${guests.arrivedAt}, new_scan.scanned_at)`,
      })
      .from(sql`new_scan`)
      .where(sql`${guests.id} = new_scan.guest_id and new_scan.seats > 0`)
      .returning({ id: guests.id }),
  );
}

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
