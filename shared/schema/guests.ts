import { sql } from "drizzle-orm";
import { bigserial, check, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { LANGUAGES, MESSAGE_STATUSES, RSVPS } from "../basics/domain.ts";
import { WAYS_OR_HAND } from "../messaging/ways.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { sections } from "./sections.ts";

export const guests = pgTable(
  "guests",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Null for a guest of the event itself. */
    sectionId: uuid().references(() => sections.id, { onDelete: "set null" }),
    /** Keeps the list in the order in which the host wrote it. */
    position: bigserial({ mode: "number" }),
    name: text().notNull(),
    /** The name as `foldText` gives it, for searching. */
    foldedName: text().notNull(),
    title: text().notNull().default(""),
    phone: text().notNull(),
    /** The allowance, the guest included. */
    seats: integer().notNull().default(1),
    group: text().notNull().default(""),
    table: text().notNull().default(""),
    language: text({ enum: LANGUAGES }).notNull().default("ar"),
    note: text().notNull().default(""),
    /** Opens the invitation page and changes the answer. */
    token: text().notNull().unique(),
    /** The text in the QR code. It opens the door and nothing else. */
    pass: text().notNull().unique(),
    rsvp: text({ enum: RSVPS }).notNull().default("pending"),
    /** Zero unless accepted. */
    acceptedSeats: integer().notNull().default(0),
    answeredAt: moment(),
    congratulation: text().notNull().default(""),
    congratulatedAt: moment(),
    /** The latest invitation and a copy of its status and way. Only the outbox writes these three. */
    invitationId: uuid(),
    delivery: text({ enum: MESSAGE_STATUSES }),
    via: text({ enum: WAYS_OR_HAND }),
    /** The sum of the scan log. Only check-in writes these two. */
    arrivedSeats: integer().notNull().default(0),
    arrivedAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [
    // The phone leads, so that the same index finds whoever writes to us.
    unique("guests_event_phone_unique").on(table.phone, table.eventId),
    index().on(table.eventId, table.position),
    index().on(table.sectionId).where(sql`${table.sectionId} is not null`),
    check(
      "guests_seats",
      sql`${table.seats} >= 1 and ${table.acceptedSeats} between 0 and ${table.seats}`,
    ),
  ],
);

export type Guest = typeof guests.$inferSelect;
