import { and, eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only, prepared } from "#server/platform/database";
import { addArrivalStep } from "#server/wedding/guests/answers/record-arrival";
import type { Verdict } from "#shared/routes/door/staff";
import { type Scan, scans } from "#shared/schema/door";

type NewScan = Omit<Scan, "undoneSeats" | "offline" | "walkInName" | "walkInSectionId">;

const insertAndCount = prepared((db) => {
  const value = (name: keyof NewScan) => sql.placeholder(name);
  const logged = db.$with("new_scan").as(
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
  return db
    .with(logged, addArrivalStep(db))
    .select({ seats: logged.seats })
    .from(logged)
    .prepare("log_scan");
});

/**
 * Logs a scan and adds its seats to its guest, in one statement. If the scan was logged
 * before, nothing changes and its first verdict is returned.
 */
export async function logScan(ctx: Context, scan: NewScan): Promise<Verdict | null> {
  if ((await insertAndCount(ctx.db).execute(scan)).length > 0) return null;
  const first = await ctx.db
    .select({ verdict: scans.verdict })
    .from(scans)
    .where(and(eq(scans.eventId, scan.eventId), eq(scans.id, scan.id)));
  return only(first).verdict;
}
