import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { SCAN_METHODS, SCAN_REASONS, SCAN_RESULTS } from "../door/rules.ts";
import type { Verdict } from "../routes/door/staff.ts";
import { accounts } from "./accounts.ts";
import { moment } from "./columns.ts";
import { events } from "./events.ts";
import { guests } from "./guests.ts";
import { sections } from "./sections.ts";

/** The door of an account whose role is `scanner`. Its name is the account's. */
export const scanners = pgTable(
  "scanners",
  {
    id: uuid()
      .primaryKey()
      .references(() => accounts.id, { onDelete: "cascade" }),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Empty for a door that admits every group. */
    groups: text().array().notNull(),
    /** Null for a door that admits every section. */
    sectionId: uuid().references(() => sections.id, { onDelete: "set null" }),
    linkHash: text().notNull().unique("scanners_link_hash_unique"),
    lastSeenAt: moment(),
  },
  (table) => [index().on(table.eventId)],
);

export const scans = pgTable(
  "scans",
  {
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** The `scanId`, chosen by the scanner. */
    id: uuid().notNull(),
    guestId: uuid().references(() => guests.id, { onDelete: "cascade" }),
    /** Set for someone who was let in with no invitation. Such a scan has no guest. */
    walkInName: text(),
    /** The section of the door that let a walk-in in. */
    walkInSectionId: uuid().references(() => sections.id, { onDelete: "set null" }),
    /** The scanner and its name are copied, because the log outlives a revoked account. */
    scannerId: uuid().notNull(),
    door: text().notNull(),
    result: text({ enum: SCAN_RESULTS }).notNull(),
    reason: text({ enum: SCAN_REASONS }),
    /** The people who are inside by this scan. An undo moves them to `undoneSeats`. */
    seats: integer().notNull(),
    undoneSeats: integer().notNull().default(0),
    method: text({ enum: SCAN_METHODS }).notNull(),
    override: boolean().notNull(),
    note: text().notNull(),
    /** The scanner decided, and told the server afterwards. */
    offline: boolean().notNull().default(false),
    /** The first answer, which a repeated `scanId` gets again. */
    verdict: json().$type<Verdict>().notNull(),
    scannedAt: moment().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.eventId, table.id] }),
    index().on(table.guestId),
    check("scans_seats", sql`${table.seats} >= 0`),
  ],
);

export type Scan = typeof scans.$inferSelect;
