import { hash } from "node:crypto";
import type { Card } from "#shared/schema/cards";
import type { Guest } from "#shared/schema/guests";
import { designOf } from "../designs/find-design.ts";
import { cardText, type PrintedDetails } from "./card-text.ts";
import type { StockCard } from "./draw-stock.ts";
import { nameFlows } from "./stock-designs.ts";

export type CardGuest = Pick<Guest, "title" | "name" | "pass" | "language">;
export type CardEvent = PrintedDetails & { qrEntry: boolean };
type DrawnCard = Pick<Card, "id" | "design" | "colourway" | "layout">;

export function versionOf(...parts: unknown[]): string {
  return hash("sha256", JSON.stringify(parts), "hex").slice(0, 20);
}

/** A card with a design, as guests of this one's language see it, or with no name on it. */
export function stockCardOf(card: DrawnCard, event: CardEvent, guest?: CardGuest): StockCard {
  return {
    ...designOf(card),
    text: cardText(event, guest?.language ?? "ar"),
    named: Boolean(guest) && nameFlows(card),
    coded: Boolean(guest && event.qrEntry && card.layout?.pass),
  };
}

export function stockVersion({ design, colourway, ...rest }: StockCard): string {
  return versionOf(design.version, colourway.id, rest);
}

/** Changes whenever the card would look different: to this guest, or with no name on it. */
export function cardVersion(card: DrawnCard, event: CardEvent, guest?: CardGuest): string {
  return versionOf(
    card.id,
    card.design && stockVersion(stockCardOf(card, event, guest)),
    guest && card.layout && [card.layout, guest.title, guest.name, event.qrEntry && guest.pass],
  );
}
