import {
  bigint,
  index,
  integer,
  json,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";

export const settings = pgTable("settings", {
  key: text().primaryKey(),
  value: jsonb().notNull(),
});

/** Laid out as connect-pg-simple requires. */
export const signIns = pgTable(
  "sign_ins",
  {
    sid: text().primaryKey(),
    sess: json().notNull(),
    expire: timestamp({ withTimezone: true }).notNull(),
  },
  (table) => [index().on(table.expire)],
);

/** Laid out as rate-limiter-flexible requires, column order included. */
export const rateLimits = pgTable("rate_limits", {
  key: text().primaryKey(),
  points: integer().notNull().default(0),
  expire: bigint({ mode: "number" }),
});

export const jobRuns = pgTable("job_runs", {
  name: text().primaryKey(),
  lastRunAt: moment().notNull(),
  lastError: text(),
  failuresInARow: integer().notNull(),
});

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    accountId: uuid().notNull(),
    key: text().notNull(),
    fingerprint: text().notNull(),
    answer: jsonb(),
    createdAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.accountId, table.key] })],
);
