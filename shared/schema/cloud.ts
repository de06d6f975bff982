import { index, pgTable, text } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";

/** Meta gives a message an id of its own, and a quoting reply names only that. */
export const cloudMessages = pgTable(
  "cloud_messages",
  {
    /** A keyed hash, because Meta's id has the recipient's phone encoded in it. */
    metaId: text().primaryKey(),
    wireId: text().notNull(),
    /** A keyed hash of Meta's id for the recipient, by which a reply with no phone is matched. */
    userId: text(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.createdAt), index().on(table.userId)],
);

/** The last day's dealings with each person, for the 24-hour window and the daily cap. */
export const cloudContacts = pgTable(
  "cloud_contacts",
  {
    /** A keyed hash. */
    phone: text().primaryKey(),
    /** When they last wrote to the number. */
    heardAt: moment(),
    /** When they were last written to outside a window. */
    reachedAt: moment(),
  },
  (table) => [index().on(table.reachedAt)],
);
