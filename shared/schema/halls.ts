import { integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "./accounts.ts";
import { moment } from "./columns.ts";

export const halls = pgTable("halls", {
  id: uuid()
    .primaryKey()
    .references(() => accounts.id, { onDelete: "cascade" }),
  venue: text().notNull(),
  promoLine: text().notNull().default(""),
  subscriptionEndsAt: moment().notNull(),
  /** Totals of events that took place and have been erased, which keep no personal data. */
  pastEvents: integer().notNull().default(0),
  pastGuests: integer().notNull().default(0),
  pastSentGuests: integer().notNull().default(0),
  pastArrivedSeats: integer().notNull().default(0),
});

export type Hall = typeof halls.$inferSelect;
