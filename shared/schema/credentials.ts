import { bigserial, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "./accounts.ts";
import { moment } from "./columns.ts";

/** Codes sent over WhatsApp. A row outlives its code by a day, to count against the next. */
export const oneTimeCodes = pgTable(
  "one_time_codes",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id, { onDelete: "cascade" }),
    /** Six digits that prove a phone, or an access code that waits to replace a lost one. */
    purpose: text({ enum: ["phone", "recovery"] }).notNull(),
    hash: text().notNull(),
    tries: integer().notNull().default(0),
    createdAt: moment().notNull(),
    expiresAt: moment().notNull(),
  },
  (table) => [index().on(table.accountId), index().on(table.hash)],
);

export type OneTimeCode = typeof oneTimeCodes.$inferSelect;

/** An admin's or co-admin's TOTP. */
export const authenticators = pgTable("authenticators", {
  accountId: uuid()
    .primaryKey()
    .references(() => accounts.id, { onDelete: "cascade" }),
  sealedSecret: text().notNull(),
  /** Null until a first code has shown that the app is set up. */
  enabledAt: moment(),
  /** The time step of the last code accepted. Only later ones count. */
  lastStep: integer().notNull().default(0),
  recoveryHashes: text().array().notNull().default([]),
});

/** Each counts against its address, its account, or both. */
export const signInFailures = pgTable(
  "sign_in_failures",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    address: text(),
    accountId: uuid().references(() => accounts.id, { onDelete: "set null" }),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.address), index().on(table.accountId)],
);

export const bans = pgTable("bans", {
  /** An IPv4 address or an IPv6 /64. */
  address: text().primaryKey(),
  createdAt: moment().notNull(),
  expiresAt: moment().notNull(),
});
