import { type AdmitOptions, decideAdmission, type ScanReason } from "../door/rules.ts";
import type { Directions, DoorGuest, Verdict } from "../routes/door/staff.ts";

/** `group` and `directions` tell staff at the wrong door where to send the guest, and nothing else about them. */
export function invalidPass(
  reason: ScanReason,
  group: string | null = null,
  directions?: Directions,
): Verdict {
  return {
    result: "invalid",
    reason,
    seats: 0,
    guest: null,
    group,
    ...(directions && { directions }),
  };
}

/** The verdict on a guest of this door, with the guest updated by it. */
export function verdictOn(
  guest: DoorGuest,
  asked: AdmitOptions,
  entry: NonNullable<DoorGuest["lastEntry"]>,
): Verdict {
  const decision = decideAdmission(guest, asked);
  const after = { ...guest, arrivedSeats: guest.arrivedSeats + decision.seats, lastEntry: entry };
  return { ...decision, guest: decision.seats > 0 ? after : guest, group: guest.group };
}
