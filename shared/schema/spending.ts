import { bigint, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { WAYS } from "../messaging/ways.ts";
import { accounts } from "./accounts.ts";
import { moment } from "./columns.ts";

// What the platform pays its providers, at the prices that the admin has set. Amounts are in
// thousandths of a riyal.

export const dailySpending = pgTable("daily_spending", {
  /** The date in Riyadh. */
  day: text().primaryKey(),
  amount: bigint({ mode: "number" }).notNull(),
});

/** It has no key to the event, and holds nothing personal, so that it outlasts the cleanup. */
export const eventCosts = pgTable(
  "event_costs",
  {
    eventId: uuid().notNull(),
    via: text({ enum: WAYS }).notNull(),
    hostId: uuid().references(() => accounts.id, { onDelete: "set null" }),
    messages: integer().notNull(),
    amount: bigint({ mode: "number" }).notNull(),
    lastAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.eventId, table.via] }), index().on(table.hostId)],
);
