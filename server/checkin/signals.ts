import type { Event } from "../../shared/schema/events.ts";
import type { Guest } from "../../shared/schema/guests.ts";
import { defineSignal } from "../platform/signals.ts";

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
