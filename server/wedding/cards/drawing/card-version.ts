import { hash } from "node:crypto";
import type { Card } from "#shared/schema/cards";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

/** The details that a stock design prints. */
export type PrintedDetails = Pick<
  Event,
  "sender" | "occasion" | "startsAt" | "timeText" | "zone" | "venue"
>;

export type CardGuest = Pick<Guest, "title" | "name" | "pass" | "language">;

export function versionOf(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts), "hex").slice(0, 20);
}

export function printedParts({
  sender,
  occasion,
  startsAt,
  timeText,
  zone,
  venue,
}: PrintedDetails): unknown[] {
  return [sender, occasion, startsAt?.getTime(), timeText, zone, venue];
}

/** Changes whenever the card would look different: to this guest, or with no name on it. */
export function cardVersion(
  card: Pick<Card, "id" | "design" | "layout">,
  event: PrintedDetails & Pick<Event, "qrEntry">,
  guest?: CardGuest,
): string {
  return versionOf(
    card.id,
    card.design && [printedParts(event), guest?.language ?? "ar"],
    guest && card.layout && [card.layout, guest.title, guest.name, event.qrEntry && guest.pass],
  );
}
