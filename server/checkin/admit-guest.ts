import { eq } from "drizzle-orm";
import { readPass, type ScanMethod, serves } from "../../shared/door/rules.ts";
import { invalidPass, verdictOn } from "../../shared/door/verdicts.ts";
import type { Verdict } from "../../shared/routes/checkin.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { notFound } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";
import { sharedTransaction } from "../platform/shared-transaction.ts";
import { emit } from "../platform/signals.ts";
import { lastEntries, viewDoorGuest } from "./door-guest.ts";
import { closureOf, type Door, getDoorAndGuest } from "./get-door.ts";
import { logScan } from "./log-scan.ts";
import { guestArrived } from "./signals.ts";

interface Asked {
  scanId: string;
  seats?: number;
  override?: boolean;
  note?: string;
}

interface Attempt extends Asked {
  door: Door;
  guest: Guest | null;
  method: ScanMethod;
  /** No guest of this event has the pass, but a guest of another does. */
  foreign?: boolean;
}

/** Repeating a scanId repeats its verdict, so a retry on bad Wi-Fi is not a second guest. */
export function admitByPass(
  ctx: Context,
  scannerId: string,
  { pass: text, scanId, seats }: { pass: string; scanId: string; seats?: number },
): Promise<Verdict> {
  const pass = readPass(text);
  return sharedTransaction(ctx, { group: "scans", key: pass ?? scanId }, async (tx) => {
    const { door, guest } = await getDoorAndGuest(tx, scannerId, "pass", pass);
    const foreign = !guest && !!pass && (await tx.db.$count(guests, eq(guests.pass, pass))) > 0;
    return settle(tx, { door, guest, foreign, scanId, seats, method: "pass" });
  });
}

/** For a guest with no pass to show, and for overrides. Another door's guest answers 404. */
export function admitBySearch(
  ctx: Context,
  scannerId: string,
  guestId: string,
  asked: Asked,
): Promise<Verdict> {
  return inTransaction(ctx, async (tx) => {
    const { door, guest } = await getDoorAndGuest(tx, scannerId, "id", guestId);
    if (!guest || !serves(door, guest.group)) throw notFound("لم نجد هذا المدعو في قائمة الباب.");
    return settle(tx, { ...asked, door, guest, method: "search" });
  });
}

/** The guest's row is locked, so doors that scan one pass at once take turns. */
async function settle(tx: Context, attempt: Attempt): Promise<Verdict> {
  const { door, guest, scanId } = attempt;
  const { event } = door;
  const at = tx.clock.now();
  const verdict = await judge(tx, attempt, at);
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

async function judge(tx: Context, attempt: Attempt, at: Date): Promise<Verdict> {
  const { door, guest } = attempt;
  const closure = closureOf(door.event, at);
  if (closure) return invalidPass(closure);
  if (!guest) return invalidPass(attempt.foreign ? "wrong_event" : "unknown");
  if (!serves(door, guest.group)) return invalidPass("wrong_door", guest.group);

  const entry = { at: at.toISOString(), door: door.name };
  const verdict = verdictOn(viewDoorGuest(guest), attempt, entry);
  if (verdict.seats > 0) return verdict;
  const entries = await lastEntries(tx, [guest]);
  return { ...verdict, guest: viewDoorGuest(guest, entries.get(guest.id)) };
}
