import { and, eq, gt, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { announceToInviter } from "#server/wedding/events/announce-to-cohosts";
import { scans } from "#shared/schema/door";
import type { Event } from "#shared/schema/events";
import { lockGuest, recountGuest } from "./recount-guest.ts";

/**
 * Undoes an admission except for `keep` of its seats, for a party that has only partly arrived.
 * It is harmless to repeat. False means that the event has no such scan.
 */
export function undoScan(ctx: Context, event: Event, scanId: string, keep = 0): Promise<boolean> {
  const thisScan = and(eq(scans.eventId, event.id), eq(scans.id, scanId));
  return inTransaction(ctx, async (tx) => {
    const [scan] = await tx.db
      .select({ guestId: scans.guestId, door: scans.door })
      .from(scans)
      .where(thisScan);
    if (!scan) return false;

    const before = scan.guestId && (await lockGuest(tx, event.id, scan.guestId));
    await tx.db
      .update(scans)
      .set({ seats: keep, undoneSeats: sql`${scans.undoneSeats} + ${scans.seats} - ${keep}` })
      .where(and(thisScan, gt(scans.seats, keep)));
    if (before)
      await recountGuest(tx, before, { event, scanId, door: scan.door, at: tx.clock.now() });
    announce(tx, event.hostId, "door", "guests");
    if (before) announceToInviter(tx, before, "door", "guests");
    return true;
  });
}
