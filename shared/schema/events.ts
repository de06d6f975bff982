import { boolean, index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { EnglishForm } from "../wedding/english-forms.ts";
import type { InvitationWords } from "../wedding/word-parts.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";

export const events = pgTable(
  "events",
  {
    id: primaryId(),
    hostId: uuid()
      .notNull()
      .references(() => accounts.id, { onDelete: "cascade" }),
    title: text().notNull(),
    sender: text().notNull().default(""),
    occasion: text().notNull().default(""),
    /** The date and time on the wall in `zone`. A draft may have one without the other. */
    date: text(),
    time: text(),
    /** The time in words, which guests see in place of the clock time. */
    timeText: text().notNull().default(""),
    zone: text().notNull(),
    durationHours: integer().notNull(),
    /** Null until both date and time are known, as they are not for a postponed event. */
    startsAt: moment(),
    /** When the last of its sections ends. A guest's own end is in `eventInSection`. */
    endsAt: moment(),
    venue: text().notNull().default(""),
    mapUrl: text().notNull().default(""),
    note: text().notNull().default(""),
    /** House rules, each a preset's Arabic or the host's own words. */
    rules: text().array().notNull().default([]),
    words: jsonb().$type<InvitationWords>().notNull().default({}),
    /** For the texts of the event and of its sections. */
    englishForms: jsonb().$type<EnglishForm[]>().notNull().default([]),
    /** The phone that guests may call, as E.164. */
    contactPhone: text().notNull().default(""),
    /** An invitation says how many seats it is for. */
    showSeats: boolean().notNull().default(false),
    /** The host is sent each day's new answers. */
    dailySummary: boolean().notNull().default(false),
    /** The chairs in the room, or null when the host has not said. */
    capacity: integer(),
    qrEntry: boolean().notNull().default(false),
    /** Door staff may admit people who are not on the list. */
    walkIns: boolean().notNull().default(false),
    /** Guests may answer until then, or until the event ends when it is null. */
    rsvpDeadline: moment(),
    /** When the host last changed the deadline. */
    rsvpDeadlineSetAt: moment(),
    /** Raised each time the time or the place changes for any guest. */
    revision: integer().notNull().default(0),
    /** The latest revision that guests with no section were to be told of. */
    announcedRevision: integer().notNull().default(0),
    cancelledAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.hostId), index().on(table.endsAt)],
);

export type Event = typeof events.$inferSelect;
