import { boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { moment, primaryId } from "./columns.ts";

/**
 * One row for each code sent to somebody who asked for an account. The account is made only when
 * the code comes back, so asking reserves no phone. A row is kept for a day, for the limits.
 */
export const signUpCodes = pgTable(
  "sign_up_codes",
  {
    id: primaryId(),
    phoneHash: text().notNull(),
    /** The phone's country, such as SA. */
    country: text().notNull(),
    /** An IPv4 address or an IPv6 prefix. */
    address: text().notNull(),
    hash: text().notNull(),
    tries: integer().notNull().default(0),
    /** Its phone has been given an account since, so it was no nuisance to anybody. */
    ledToAccount: boolean().notNull().default(false),
    createdAt: moment().notNull(),
    expiresAt: moment().notNull(),
  },
  (table) => [index().on(table.createdAt), index().on(table.phoneHash)],
);

export type SignUpCode = typeof signUpCodes.$inferSelect;

/**
 * The test invitations that the platform sent at its own cost. They are counted by phone, and tied
 * to no account or event, so that deleting either does not give more.
 */
export const freeTests = pgTable(
  "free_tests",
  {
    id: primaryId(),
    phoneHash: text().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.createdAt), index().on(table.phoneHash)],
);
