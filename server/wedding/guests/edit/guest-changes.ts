import { type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { guestsChanged } from "../signals.ts";
import { requireSeatAllowances } from "./cohost-limits.ts";

export const NO_ANSWER = { rsvp: "pending", acceptedSeats: 0, answeredAt: null } as const;

/** Sets the seats, never below those who have arrived, and lowers the accepted seats to fit. */
export function seatColumns(wanted: number | SQL): { seats: SQL; acceptedSeats: SQL } {
  const seats = sql`greatest(${wanted}, ${guests.arrivedSeats})`;
  return { seats, acceptedSeats: sql`least(${guests.acceptedSeats}, ${seats})` };
}

/**
 * Ends every edit. It holds co-hosts to their seats, emits `guestsChanged`, which rewrites queued
 * messages, and refreshes open screens.
 */
export async function reportChanged(tx: Context, event: Event, guestIds: string[]): Promise<void> {
  if (guestIds.length === 0) return;
  await requireSeatAllowances(tx, event);
  await emit(tx, guestsChanged, { event, guestIds });
  announce(tx, event.hostId, "guests");
}
