import { index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { KEY_ACCESS, WEBHOOK_STATUSES, WEBHOOK_TYPES } from "../integrations/webhook-events.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";

const owner = () =>
  uuid()
    .notNull()
    .references(() => accounts.id, { onDelete: "cascade" });

export const apiKeys = pgTable(
  "api_keys",
  {
    id: primaryId(),
    accountId: owner(),
    name: text().notNull(),
    access: text({ enum: KEY_ACCESS }).notNull(),
    hash: text().notNull().unique(),
    /** Its last characters, by which the owner can tell which key this is. */
    ending: text().notNull(),
    lastUsedAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.accountId)],
);

export type ApiKey = typeof apiKeys.$inferSelect;

export const webhooks = pgTable(
  "webhooks",
  {
    id: primaryId(),
    hostId: owner(),
    url: text().notNull(),
    types: text({ enum: WEBHOOK_TYPES }).array().notNull(),
    /** Encrypted. */
    secret: text().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.hostId)],
);

export type Webhook = typeof webhooks.$inferSelect;

export const webhookDeliveries = pgTable(
  "webhook_deliveries",
  {
    id: primaryId(),
    webhookId: uuid()
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    /** The data names a guest, so it goes with their event. */
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    type: text({ enum: WEBHOOK_TYPES }).notNull(),
    data: jsonb().$type<object>().notNull(),
    status: text({ enum: WEBHOOK_STATUSES }).notNull(),
    attempts: integer().notNull().default(0),
    /** The last attempt's HTTP status, or a word for why there was none. */
    result: text(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.webhookId, table.createdAt), index().on(table.eventId)],
);
