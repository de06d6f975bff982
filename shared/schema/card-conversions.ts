import { integer, jsonb, pgTable, primaryKey, real, text, unique, uuid } from "drizzle-orm/pg-core";
import { bytes, moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { sections } from "./sections.ts";

/** A video that will replace a card once it is converted. Deleting the row cancels that. */
export const cardConversions = pgTable(
  "card_conversions",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Null for the event's card. */
    sectionId: uuid().references(() => sections.id, { onDelete: "cascade" }),
    status: text({ enum: ["uploading", "waiting", "converting", "failed"] }).notNull(),
    /** From 0 to 1. */
    progress: real().notNull().default(0),
    /** More than one means that a worker stopped during it. */
    attempts: integer().notNull().default(0),
    /** Why it failed, as the host is told. */
    error: jsonb().$type<{ code: string; message: string }>(),
    createdAt: moment().notNull(),
    /** Expected from the speed so far. */
    endsAt: moment(),
  },
  (table) => [
    unique("card_conversions_section_unique").on(table.eventId, table.sectionId).nullsNotDistinct(),
  ],
);

export type CardConversion = typeof cardConversions.$inferSelect;

/** The uploaded video, in pieces so that no process holds it whole. Any worker can read it here. */
export const cardConversionPieces = pgTable(
  "card_conversion_pieces",
  {
    conversionId: uuid()
      .notNull()
      .references(() => cardConversions.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    content: bytes().notNull(),
  },
  (table) => [
    primaryKey({
      name: "card_conversion_pieces_pk",
      columns: [table.conversionId, table.position],
    }),
  ],
);
