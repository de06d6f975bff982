import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { emit } from "#server/platform/signals";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { type AdmitOptions, readPass, type ScanMethod } from "#shared/door/rules";
import type { Verdict } from "#shared/routes/door/staff";
import { invalidPass, verdictOn } from "#shared/scanner/verdicts";
import { type Guest, guests } from "#shared/schema/guests";
import { linkWorks } from "#shared/wedding/link-payment";
import { lastEntries, viewDoorGuest } from "../door-guest.ts";
import { admits, readRouting } from "../door-routing.ts";
import { closureOf, type Door, getDoorAndGuest } from "../get-door.ts";
import { guestArrived } from "../signals.ts";
import { logScan } from "./log-scan.ts";

type ScanRequest = AdmitOptions & { scanId: string };

interface Attempt extends ScanRequest {
  door: Door;
  guest: Guest | null;
  guestEvent: GuestEvent;
  method: ScanMethod;
  /** No guest of this event has the pass, but a guest of another does. */
  ofOtherEvent?: boolean;
}

/** Repeating a scanId repeats its verdict, so a retry on bad Wi-Fi is not a second guest. */
export function admitByPass(
  ctx: Context,
  scannerId: string,
  { pass: text, scanId, seats }: { pass: string; scanId: string; seats?: number },
): Promise<Verdict> {
  const pass = readPass(text);
  return sharedTransaction(ctx, { group: "scans", key: pass ?? scanId }, async (tx) => {
    const { door, guest, guestEvent } = await getDoorAndGuest(tx, scannerId, "pass", pass);
    const ofOtherEvent =
      !guest && !!pass && (await tx.db.$count(guests, eq(guests.pass, pass))) > 0;
    return decideAndLog(tx, {
      door,
      guest,
      guestEvent,
      ofOtherEvent,
      scanId,
      seats,
      method: "pass",
    });
  });
}

/** For a guest with no pass to show, and for overrides. Whoever is not on the door's list answers 404. */
export function admitBySearch(
  ctx: Context,
  scannerId: string,
  guestId: string,
  request: ScanRequest,
): Promise<Verdict> {
  return inTransaction(ctx, async (tx) => {
    const { door, guest, guestEvent } = await getDoorAndGuest(tx, scannerId, "id", guestId);
    if (!guest || !linkWorks(guest) || !admits(door, guest, guestEvent, tx.clock.now()))
      throw notFound("لم نجد هذا المدعو في قائمة الباب.");
    return decideAndLog(tx, { ...request, door, guest, guestEvent, method: "search" });
  });
}

/** The guest's row is locked, so doors that scan one pass at once take turns. */
async function decideAndLog(tx: Context, attempt: Attempt): Promise<Verdict> {
  const { door, guest, scanId } = attempt;
  const { event } = door;
  const at = tx.clock.now();
  const verdict = await decide(tx, attempt, at);
  const { result, reason, seats } = verdict;
  const first = await logScan(tx, {
    eventId: event.id,
    id: scanId,
    guestId: guest?.id ?? null,
    scannerId: door.id,
    door: door.name,
    result,
    reason,
    seats,
    method: attempt.method,
    override: seats > 0 && !!attempt.override,
    note: attempt.note ?? "",
    verdict,
    scannedAt: at,
  });
  if (first) return first;

  announce(tx, event.hostId, "door");
  if (guest && seats > 0) {
    const arrivedSeats = guest.arrivedSeats + seats;
    const after = { ...guest, arrivedSeats, arrivedAt: guest.arrivedAt ?? at };
    await emit(tx, guestArrived, { event, guest: after, scanId, seats, door: door.name, at });
    announce(tx, event.hostId, "guests");
  }
  return verdict;
}

async function decide(tx: Context, attempt: Attempt, at: Date): Promise<Verdict> {
  const { door, guest } = attempt;
  const closure = closureOf(door.event, at);
  if (closure) return invalidPass(closure);
  if (!guest) return invalidPass(attempt.ofOtherEvent ? "wrong_event" : "unknown");
  if (!linkWorks(guest)) return invalidPass("not_active");
  if (!admits(door, guest, attempt.guestEvent, at)) {
    const { directionsFor } = await readRouting(tx, door);
    return invalidPass("wrong_door", guest.group, directionsFor(guest));
  }

  const entry = { at: at.toISOString(), door: door.name };
  const verdict = verdictOn(viewDoorGuest(guest), attempt, entry);
  if (verdict.seats > 0) return verdict;
  const entries = await lastEntries(tx, [guest]);
  return { ...verdict, guest: viewDoorGuest(guest, entries.get(guest.id)) };
}
