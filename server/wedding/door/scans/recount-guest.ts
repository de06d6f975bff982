import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { emit } from "#server/platform/signals";
import { recountArrival } from "#server/wedding/guests/answers/record-arrival";
import { type Guest, guests } from "#shared/schema/guests";
import { type Arrival, guestArrived } from "../signals.ts";

/** Whoever changes a guest's scans holds this lock first, as a scan at the door does. */
export async function lockGuest(
  tx: Context,
  eventId: string,
  guestId: string,
): Promise<Guest | undefined> {
  const [guest] = await tx.db
    .select()
    .from(guests)
    .where(and(eq(guests.id, guestId), eq(guests.eventId, eventId)))
    .for("no key update");
  return guest;
}

/** Sets a locked guest's arrival to what the log now says, and signals the difference. */
export async function recountGuest(
  tx: Context,
  { id: guestId, arrivedSeats: before }: Guest,
  cause: Omit<Arrival, "guest" | "seats">,
): Promise<void> {
  const guest = await recountArrival(tx, guestId);
  if (guest && guest.arrivedSeats !== before) {
    await emit(tx, guestArrived, { ...cause, guest, seats: guest.arrivedSeats - before });
  }
}
