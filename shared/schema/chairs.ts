import { pgTable, uuid } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";
import { events } from "./events.ts";

/** An event whose host chose that reserves are invited by themselves as seats come free. */
export const reservePlans = pgTable("reserve_plans", {
  eventId: uuid()
    .primaryKey()
    .references(() => events.id, { onDelete: "cascade" }),
  createdAt: moment().notNull(),
});
