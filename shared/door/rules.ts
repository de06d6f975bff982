import { latinDigits, stripInvisible } from "../basics/arabic.ts";
import type { Rsvp } from "../basics/domain.ts";

/** The rules of the door. The server and a scanner without signal decide by the same ones. */

export const SCAN_RESULTS = ["admitted", "already", "declined", "invalid"] as const;
export type ScanResult = (typeof SCAN_RESULTS)[number];

/** Why a door admits nobody at all. */
export const CLOSURES = ["entry_off", "event_cancelled", "event_over"] as const;
export type Closure = (typeof CLOSURES)[number];

export const SCAN_REASONS = [
  "unknown",
  "wrong_event",
  "wrong_door",
  "not_active",
  "too_many_seats",
  ...CLOSURES,
] as const;
export type ScanReason = (typeof SCAN_REASONS)[number];

export const SCAN_METHODS = ["pass", "search"] as const;
export type ScanMethod = (typeof SCAN_METHODS)[number];

export const PASS_LENGTH = 28;
/** How many hexadecimal digits of a pass's SHA-256 a scanner keeps. */
export const PASS_HASH_LENGTH = 24;

/** The pass in what was scanned, typed or pasted, or null when the text cannot be one. */
export function readPass(text: string): string | null {
  const digits = latinDigits(stripInvisible(text)).replace(/[\s-]/g, "");
  return digits.length === PASS_LENGTH && /^\d+$/.test(digits) ? digits : null;
}

/** A door that names no group is for everyone. */
export function serves(door: { groups: string[] }, group: string): boolean {
  return door.groups.length === 0 || door.groups.includes(group);
}

/** A guest who never answered may use all the seats that they were invited with. */
export function seatsOnPass(guest: { rsvp: Rsvp; seats: number; acceptedSeats: number }): number {
  return guest.rsvp === "pending" ? guest.seats : guest.acceptedSeats;
}

/** A guest's seats as the door counts them: none for one who declined. */
export interface Party {
  seats: number;
  arrivedSeats: number;
}

export function seatsLeft(party: Party): number {
  return Math.max(0, party.seats - party.arrivedSeats);
}

export interface Decision {
  result: ScanResult;
  reason: ScanReason | null;
  /** How many people this scan lets in. */
  seats: number;
}

export interface AdmitOptions {
  /** Left out, everyone who is left on the pass comes in. */
  seats?: number;
  override?: boolean;
  note?: string;
}

export function decideAdmission(party: Party, asked: AdmitOptions): Decision {
  const left = seatsLeft(party);
  const seats = asked.seats ?? Math.max(1, left);
  if (seats <= left || asked.override) return { result: "admitted", reason: null, seats };
  if (party.seats === 0) return { result: "declined", reason: null, seats: 0 };
  return {
    result: party.arrivedSeats > 0 ? "already" : "invalid",
    reason: left > 0 ? "too_many_seats" : null,
    seats: 0,
  };
}

/** Whether a scan at this moment is, or was, a rehearsal. */
export function isRehearsal(door: { rehearsal?: { endsAt: string | null } }, at: number): boolean {
  const { rehearsal } = door;
  return !!rehearsal && (rehearsal.endsAt === null || at < Date.parse(rehearsal.endsAt));
}
