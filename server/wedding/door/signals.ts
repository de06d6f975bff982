import { defineSignal } from "#server/platform/signals";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

export interface Arrival {
  event: Event;
  /** The row after the scan. */
  guest: Guest;
  scanId: string;
  /** How many people the scan let in. Negative when it took some back. */
  seats: number;
  door: string;
  /** For a scan made without signal, this is earlier than now. */
  at: Date;
}

/** A scan, or its correction, changed how many of a party are inside. */
export const guestArrived = defineSignal<Arrival>("guest.arrived");
