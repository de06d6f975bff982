import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { CHANNEL_KINDS } from "../basics/domain.ts";
import { NUMBER_STATUSES, PAUSE_REASONS, STOP_REASONS } from "../messaging/numbers.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";

/** One lease for each running worker, covering every number that names it. */
export const workers = pgTable("workers", {
  id: integer().primaryKey().generatedByDefaultAsIdentity(),
  /** On the database's clock, the only one that all workers share. */
  expiresAt: moment().notNull(),
});

/** What is remembered of a phone however often, and by whomever, it is linked and unlinked. */
export const phoneHistories = pgTable("phone_histories", {
  phoneHash: text().primaryKey(),
  firstLinkedAt: moment().notNull(),
  /** The admin has lifted its warm-up and its daily cap. */
  exempt: boolean().notNull().default(false),
  /** The date in Riyadh to which the two counts belong. */
  countedOn: text(),
  bulkCount: integer().notNull().default(0),
  invitationCount: integer().notNull().default(0),
  nextBulkAt: moment(),
});

export const numbers = pgTable(
  "numbers",
  {
    id: primaryId(),
    /** Null for a system number. */
    hostId: uuid().references(() => accounts.id, { onDelete: "cascade" }),
    channel: text({ enum: CHANNEL_KINDS }).notNull(),
    /** Both are null until it has been linked once. */
    phone: text(),
    phoneHash: text().references(() => phoneHistories.phoneHash),
    status: text({ enum: NUMBER_STATUSES }).notNull(),
    stopReason: text({ enum: STOP_REASONS }),
    /** The protocol version that WhatsApp last refused from this number. */
    refusedVersion: text(),
    /** Since when a linked number has been without a connection. */
    downSince: moment(),
    /** It is unlinked here, and WhatsApp has yet to be told. */
    logoutDue: boolean().notNull().default(false),
    workerId: integer().references(() => workers.id, { onDelete: "set null" }),
    /** While linking. The QR text and the code are encrypted. */
    qr: text(),
    pairingPhone: text(),
    pairingCode: text(),
    /** WhatsApp gave no code the last time that one was asked for. */
    pairingRefused: boolean().notNull().default(false),
    pauseReason: text({ enum: PAUSE_REASONS }),
    /** Null when the pause lasts until somebody resumes. */
    pausedUntil: moment(),
    /** What a system number carries: codes and notices, hosts' invitations, or both. */
    forSystem: boolean().notNull().default(false),
    openToHosts: boolean().notNull().default(false),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.hostId), index().on(table.workerId)],
);

/** Lets whoever holds a system phone link it without signing in. */
export const connectLinks = pgTable("connect_links", {
  tokenHash: text().primaryKey(),
  numberId: uuid()
    .notNull()
    .references(() => numbers.id, { onDelete: "cascade" }),
  expiresAt: moment().notNull(),
  usedAt: moment(),
});

export type WhatsAppNumber = typeof numbers.$inferSelect;
export type PhoneHistory = typeof phoneHistories.$inferSelect;
