import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  boolean,
  check,
  index,
  integer,
  pgTable,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { ROLES } from "../basics/domain.ts";
import { moment, primaryId } from "./columns.ts";

export const accounts = pgTable(
  "accounts",
  {
    id: primaryId(),
    role: text({ enum: ROLES }).notNull(),
    name: text().notNull(),
    phone: text().unique(),
    phoneVerifiedAt: moment(),
    codeHash: text().notNull().unique("accounts_code_hash_unique"),
    passwordHash: text(),
    /** Raising it ends every sign-in of the account. */
    signInEpoch: integer().notNull().default(0),
    policyVersion: integer(),
    /** Who or what suspended the account. */
    suspension: text({ enum: ["admin", "hall", "unpaid"] }),
    /** Set on a hall's client. */
    hallId: uuid().references((): AnyPgColumn => accounts.id, { onDelete: "set null" }),
    /** Set on a host that made its own account, and so has no hall or shop order behind it. */
    signedUpAt: moment(),
    /** Set on an account that such a host made by adding a co-host, and on those that it makes in turn. */
    fromSignUp: boolean().notNull().default(false),
    qrAllowed: boolean().notNull().default(true),
    /** Changed only through the ledger. For a hall: its pool, and what it has handed out. */
    messageQuota: integer().notNull().default(0),
    messagesSent: integer().notNull().default(0),
    createdAt: moment().notNull(),
  },
  (table) => [
    index().on(table.hallId),
    check(
      "accounts_no_overdraft",
      sql`${table.messagesSent} >= 0 and (${table.messageQuota} = -1 or ${table.messagesSent} <= ${table.messageQuota})`,
    ),
  ],
);

export type Account = typeof accounts.$inferSelect;
