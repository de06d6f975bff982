import { index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { sections } from "./sections.ts";

/**
 * A table in the hall. Who sits at it is told by `guests.table` alone, and a label there with no row
 * here is a table too, of no known size.
 */
export const seatingTables = pgTable(
  "seating_tables",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Null for a table of the event itself. */
    sectionId: uuid().references(() => sections.id, { onDelete: "cascade" }),
    name: text().notNull(),
    /** Its chairs. Null until the host has said. */
    size: integer(),
  },
  (table) => [
    unique("seating_tables_name_unique")
      .on(table.eventId, table.sectionId, table.name)
      .nullsNotDistinct(),
    index().on(table.sectionId),
  ],
);
