import { countOf, GUESTS, SEATS } from "@shared/basics/plural.ts";

export function partySize(guests: number, seats: number): string {
  return `${countOf(guests, GUESTS)}، ${countOf(seats, SEATS)}`;
}
