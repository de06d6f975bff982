import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { DAY, later } from "#shared/basics/dates";
import type { OfflineScan } from "#shared/routes/door/staff";
import { scans } from "#shared/schema/door";
import type { Door } from "../get-door.ts";
import { lockGuest, recountGuest } from "./recount-guest.ts";

/**
 * Logs what a door did without signal. It is never refused: the people are inside, even if the pass
 * was used up. If the server had decided the same scan and its answer was lost, the door's verdict
 * replaces the server's, once.
 */
export function recordOfflineScan(ctx: Context, door: Door, scan: OfflineScan): Promise<void> {
  const { event } = door;
  const { scanId, result, reason, method, override, note } = scan;
  return inTransaction(ctx, async (tx) => {
    const before = scan.guestId ? await lockGuest(tx, event.id, scan.guestId) : undefined;
    // The host has deleted the guest since, and their scans with them.
    if (scan.guestId && !before) return;

    const seats = before && result === "admitted" ? scan.seats : 0;
    const at = believableTime(new Date(scan.at), event.createdAt, tx.clock.now());
    const outcome = { result, reason, seats, override, offline: true };
    const [logged] = await tx.db
      .insert(scans)
      .values({
        ...outcome,
        eventId: event.id,
        id: scanId,
        guestId: scan.guestId,
        scannerId: door.id,
        door: door.name,
        method,
        note,
        verdict: { result, reason, seats, guest: null, group: null },
        scannedAt: at,
      })
      .onConflictDoUpdate({
        target: [scans.eventId, scans.id],
        set: outcome,
        setWhere: and(eq(scans.offline, false), eq(scans.undoneSeats, 0)),
      })
      .returning({ guestId: scans.guestId });
    if (!logged) return;
    announce(tx, event.hostId, "door", "guests");
    if (!logged.guestId) return;

    // The server may have known a pass that the door's list did not.
    const guest =
      logged.guestId === before?.id ? before : await lockGuest(tx, event.id, logged.guestId);
    if (guest) await recountGuest(tx, guest, { event, scanId, door: door.name, at });
  });
}

/** A scan from the future, or from well before the event existed, is given the time of its sync. */
export function believableTime(claimed: Date, eventCreatedAt: Date, now: Date): Date {
  return claimed > later(eventCreatedAt, -DAY) && claimed < now ? claimed : now;
}
