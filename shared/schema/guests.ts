import { sql } from "drizzle-orm";
import {
  bigserial,
  boolean,
  check,
  index,
  integer,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { LANGUAGES, MESSAGE_STATUSES, RSVPS } from "../basics/domain.ts";
import { WAYS_OR_HAND } from "../messaging/ways.ts";
import { LINK_PAYMENTS } from "../wedding/link-payment.ts";
import { accounts } from "./accounts.ts";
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
    /** The account of the co-host whose guest this is. Null for the host's own. */
    inviterId: uuid().references(() => accounts.id),
    /** A copy of that co-host's name, which stands in for the event's `sender`. Else empty. */
    inviterName: text().notNull().default(""),
    /** Keeps the list in the order in which the host wrote it. */
    position: bigserial({ mode: "number" }),
    /** What the guest is called in all that they see. */
    name: text().notNull(),
    /** What the host knows them by. It never reaches a guest or a door. */
    label: text().notNull().default(""),
    /** The name and the label as `foldText` gives them, for searching. */
    foldedName: text().notNull(),
    title: text().notNull().default(""),
    /** Empty for a guest with no phone, to whom nothing is ever sent. */
    phone: text().notNull(),
    /** The host has said that another guest may have the same phone. */
    sharesPhone: boolean().notNull().default(false),
    /** How many may come, the guest included. */
    seats: integer().notNull().default(1),
    group: text().notNull().default(""),
    table: text().notNull().default(""),
    language: text({ enum: LANGUAGES }).notNull().default("ar"),
    note: text().notNull().default(""),
    /** Waits for a free seat. No send includes them, and no guest or door is told. */
    reserve: boolean().notNull().default(false),
    /** Their place among the reserves. Those with none come last, by `position`. */
    reservePlace: integer(),
    /** Opens the invitation page and changes the answer. */
    token: text().notNull().unique(),
    /** The text in the QR code. It opens the door and nothing else. */
    pass: text().notNull().unique(),
    /** With `delivery`, it says whether those two work: see `linkWorks`. */
    linkPayment: text({ enum: LINK_PAYMENTS }).notNull().default("exempt"),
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
    uniqueIndex("guests_event_phone_unique")
      .on(table.phone, table.eventId)
      .where(sql`${table.phone} <> '' and not ${table.sharesPhone}`),
    // The phone leads, so that the same index finds whoever writes to us.
    index().on(table.phone, table.eventId),
    index().on(table.eventId, table.position),
    index().on(table.inviterId, table.eventId).where(sql`${table.inviterId} is not null`),
    index().on(table.sectionId).where(sql`${table.sectionId} is not null`),
    check(
      "guests_seats",
      sql`${table.seats} >= 1 and ${table.acceptedSeats} between 0 and ${table.seats}`,
    ),
  ],
);

/** The link of a guest who has left a shared phone. It now opens the page of one who stayed. */
export const inheritedLinks = pgTable(
  "inherited_links",
  {
    token: text().primaryKey(),
    guestId: uuid()
      .notNull()
      .references(() => guests.id, { onDelete: "cascade" }),
  },
  (table) => [index().on(table.guestId)],
);

export type Guest = typeof guests.$inferSelect;
