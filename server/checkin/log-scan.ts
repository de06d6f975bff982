import { and, eq, sql } from "drizzle-orm";
import type { Verdict } from "../../shared/routes/checkin.ts";
import { type Scan, scans } from "../../shared/schema/checkin.ts";
import { guests } from "../../shared/schema/guests.ts";
import type { Context } from "../platform/context.ts";
import { only, prepared } from "../platform/database.ts";

type NewScan = Omit<Scan, "undoneSeats" | "offline">;

const insertAndCount = prepared((db) => {
  const value = (name: keyof NewScan) => sql.placeholder(name);
  const logged = db.$with("logged").as(
    db
      .insert(scans)
      .values({
        eventId: value("eventId"),
        id: value("id"),
        guestId: value("guestId"),
        scannerId: value("scannerId"),
        door: value("door"),
        result: value("result"),
        reason: value("reason"),
        seats: value("seats"),
        method: value("method"),
        override: value("override"),
        note: value("note"),
        verdict: value("verdict"),
        scannedAt: value("scannedAt"),
      })
      .onConflictDoNothing()
      .returning({ guestId: scans.guestId, seats: scans.seats, at: scans.scannedAt }),
  );
  const counted = db.$with("counted").as(
    db
      .update(guests)
      .set({
        arrivedSeats: sql`${guests.arrivedSeats} + logged.seats`,
        arrivedAt: sql`least(${guests.arrivedAt}, logged.scanned_at)`,
      })
      .from(sql`logged`)
      .where(sql`${guests.id} = logged.guest_id and logged.seats > 0`)
      .returning({ id: guests.id }),
  );
  return db.with(logged, counted).select({ seats: logged.seats }).from(logged).prepare("log_scan");
});

/**
 * Logs a scan and adds its seats to its guest, in one statement. When the id is in the log already
 * it changes nothing and gives the verdict of that first time.
 */
export async function logScan(ctx: Context, scan: NewScan): Promise<Verdict | null> {
  if ((await insertAndCount(ctx.db).execute(scan)).length > 0) return null;
  const first = await ctx.db
    .select({ verdict: scans.verdict })
    .from(scans)
    .where(and(eq(scans.eventId, scan.eventId), eq(scans.id, scan.id)));
  return only(first).verdict;
}
