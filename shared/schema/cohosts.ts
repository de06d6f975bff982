import { index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";

/** Somebody who invites guests of their own to a host's event, at the host's expense. */
export const cohosts = pgTable(
  "cohosts",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** Null until a new phone's account is made, and for a phone whose account cannot host. */
    accountId: uuid().references(() => accounts.id, { onDelete: "cascade" }),
    /** Both are as the host gave them. The name is the one that their invitations carry. */
    name: text().notNull(),
    phone: text().notNull(),
    /** How many invitations they may send. */
    allowance: integer().notNull(),
    /** How many seats their list may hold. Null for no limit. */
    seatAllowance: integer(),
    /** The sections that they may add guests to. Null for all. */
    sectionIds: uuid().array(),
    createdAt: moment().notNull(),
  },
  (table) => [
    unique("cohosts_event_phone_unique").on(table.eventId, table.phone),
    unique("cohosts_event_account_unique").on(table.eventId, table.accountId),
    index().on(table.accountId),
  ],
);

export type Cohost = typeof cohosts.$inferSelect;
