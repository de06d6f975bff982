import { boolean, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { CLEANUP_REASONS } from "../wedding/cleanup.ts";
import { moment } from "./columns.ts";
import { events } from "./events.ts";

/** When the host was told that the event is about to be deleted. */
export const cleanupNotices = pgTable("cleanup_notices", {
  eventId: uuid()
    .primaryKey()
    .references(() => events.id, { onDelete: "cascade" }),
  noticedAt: moment().notNull(),
  /** What they were told. They are told again if it changes. */
  reason: text({ enum: CLEANUP_REASONS }).notNull().default("ended"),
  accountGoes: boolean().notNull().default(false),
});
