import { and, eq, getTableColumns, sql } from "drizzle-orm";
import { batched, insertForCalls } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { ADD_ARRIVALS } from "#server/wedding/guests/answers/record-arrival";
import type { Verdict } from "#shared/routes/door/staff";
import { type Scan, scans } from "#shared/schema/door";

const {
  undoneSeats: _undoneSeats,
  offline: _offline,
  walkInName: _walkInName,
  walkInSectionId: _walkInSectionId,
  ...COLUMNS
} = getTableColumns(scans);

type NewScan = Pick<Scan, keyof typeof COLUMNS>;

const insertAndCount = batched("log_scan", COLUMNS, (_db, calls) => {
  const { eventId, id, guestId } = calls.args;
  return {
    text: sql`with
      new_scan as (${insertForCalls(scans, calls, calls.args)} on conflict do nothing returning *),
      arrival as (${ADD_ARRIVALS})
      select ${calls.number} from ${calls.table} join new_scan
        on new_scan.event_id = ${eventId} and new_scan.id = ${id}
          and new_scan.guest_id is not distinct from ${guestId}`,
  };
});

/**
 * Logs a scan and adds its seats to its guest, in one statement. If the scan was logged
 * before, nothing changes and its first verdict is returned.
 */
export async function logScan(ctx: Context, scan: NewScan): Promise<Verdict | null> {
  if ((await insertAndCount(ctx.db, scan)).length > 0) return null;
  const first = await ctx.db
    .select({ verdict: scans.verdict })
    .from(scans)
    .where(and(eq(scans.eventId, scan.eventId), eq(scans.id, scan.id)));
  return only(first).verdict;
}
