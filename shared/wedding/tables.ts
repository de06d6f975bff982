import { foldText } from "../basics/arabic.ts";
import type { Rsvp } from "../basics/domain.ts";
import type { Noun } from "../basics/plural.ts";

/** `tables` and `guests` are for one section, which is read and arranged as a whole. */
export const SEATING_LIMITS = { tables: 500, chairs: 200, guests: 10_000 } as const;

export const TABLES: Noun = {
  one: "طاولة واحدة",
  two: "طاولتان",
  few: "طاولات",
  many: "طاولة",
  other: "طاولة",
};

/** Labels with the same key are one table: «7», «٧», «07» and «طاولة رقم 7». No label has no key. */
export function tableKey(label: string): string {
  return foldText(label)
    .replace(/^(?:(?:ال)?طاوله|table)(?: رقم)?(?: |(?=\d))/, "")
    .replace(/^0+(?=\d)/, "");
}

export function tableTitle(name: string): string {
  return /طاول|table/i.test(name) ? name : `طاولة ${name}`;
}

/** For a guest who has not declined: the seats accepted, or all that were offered until they answer. */
export function chairsOf(guest: { rsvp: Rsvp; seats: number; acceptedSeats: number }): number {
  return guest.rsvp === "accepted" ? guest.acceptedSeats : guest.seats;
}
