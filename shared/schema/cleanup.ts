import { pgTable, uuid } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";
import { events } from "./events.ts";

/** When the host was told that the event is about to be deleted. */
export const cleanupNotices = pgTable("cleanup_notices", {
  eventId: uuid()
    .primaryKey()
    .references(() => events.id, { onDelete: "cascade" }),
  noticedAt: moment().notNull(),
});
