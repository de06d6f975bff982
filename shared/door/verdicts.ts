import type { DoorGuest, Verdict } from "../routes/checkin.ts";
import { rule, type ScanReason } from "./rules.ts";

/** `group` tells staff at the wrong door where to send the guest, and nothing else about them. */
export function invalidPass(reason: ScanReason, group: string | null = null): Verdict {
  return { result: "invalid", reason, seats: 0, guest: null, group };
}

/** The verdict on a guest of this door, with the guest as they stand after it. */
export function verdictOn(
  guest: DoorGuest,
  asked: { seats?: number; override?: boolean },
  entry: NonNullable<DoorGuest["lastEntry"]>,
): Verdict {
  const ruling = rule(guest, asked);
  const after = { ...guest, arrivedSeats: guest.arrivedSeats + ruling.seats, lastEntry: entry };
  return { ...ruling, guest: ruling.seats > 0 ? after : guest, group: guest.group };
}
