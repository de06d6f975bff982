import {
  bigserial,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import type { InvitationWords } from "../wedding/word-parts.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";

/** A part of an event with guests of its own, such as the women's. A null detail is the event's. */
export const sections = pgTable(
  "sections",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    position: bigserial({ mode: "number" }),
    name: text().notNull(),
    date: text(),
    time: text(),
    timeText: text(),
    venue: text(),
    mapUrl: text(),
    note: text(),
    rules: text().array(),
    /** The parts that differ from the event's. */
    words: jsonb().$type<InvitationWords>(),
    contactPhone: text(),
    capacity: integer(),
    qrEntry: boolean(),
    /** From its own date and time or the event's. Null until both are known. */
    startsAt: moment(),
    /** The latest revision of the event that this section's guests were to be told of. */
    announcedRevision: integer().notNull().default(0),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.eventId)],
);

export type Section = typeof sections.$inferSelect;
