import {
  boolean,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import type { CardColours } from "../wedding/card-design.ts";
import type { CardLayout, NameSpot, Spot } from "../wedding/card-layout.ts";
import { bytes, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { sections } from "./sections.ts";

export interface StoredLayout extends CardLayout {
  /** On a stock card, what the host set otherwise than the design does. */
  changes?: { name: Partial<NameSpot>; pass: Spot | null };
}

/** New artwork is a new row, so an id always names the same bytes. */
export const cards = pgTable(
  "cards",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Null for the event's card, which also serves each section that has none. */
    sectionId: uuid().references(() => sections.id, { onDelete: "cascade" }),
    type: text({ enum: ["image", "video"] }).notNull(),
    /** Set for a stock design, which has no files: it is drawn from the event's details. */
    design: text(),
    /** Of a stock design. Null for its first. */
    colourway: text(),
    /** Of an upload: the colours that the page and the pass take from it. */
    palette: jsonb().$type<CardColours>(),
    width: integer().notNull(),
    height: integer().notNull(),
    /** A video has a still picture only when the host's browser could take one. */
    hasPoster: boolean().notNull().default(false),
    /** Null when every guest gets the same card. */
    layout: jsonb().$type<StoredLayout>(),
  },
  (table) => [unique("cards_section_unique").on(table.eventId, table.sectionId).nullsNotDistinct()],
);

export type Card = typeof cards.$inferSelect;

export const cardFiles = pgTable(
  "card_files",
  {
    cardId: uuid()
      .notNull()
      .references(() => cards.id, { onDelete: "cascade" }),
    /** Guests never get the `original`: it is as the host uploaded it. */
    role: text({ enum: ["original", "sized", "poster"] }).notNull(),
    mimeType: text().notNull(),
    content: bytes().notNull(),
  },
  (table) => [primaryKey({ columns: [table.cardId, table.role] })],
);

export type CardFile = typeof cardFiles.$inferSelect;
