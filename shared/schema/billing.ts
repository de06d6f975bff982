import { sql } from "drizzle-orm";
import {
  boolean,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import {
  INVOICE_PURPOSES,
  INVOICE_STATUSES,
  ORDER_PROBLEMS,
  ORDER_STATUSES,
  type OrderLine,
  PAYMENT_STATES,
} from "../business/billing.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";

/** Each signed delivery of the shop's webhook, stored before it is answered. */
export const shopDeliveries = pgTable(
  "shop_deliveries",
  {
    id: primaryId(),
    shop: text().notNull(),
    topic: text().notNull(),
    /** Encrypted, because it holds the buyer's address. */
    body: text().notNull(),
    receivedAt: moment().notNull(),
    /** Null until it has been processed. */
    outcome: text({ enum: ["order", "unpaid", "not_an_order"] }),
    orderNumber: text(),
  },
  (table) => [index().on(table.receivedAt)],
);

/** Deliveries refused for their signature. Anybody can send one, so only a daily count is kept. */
export const shopRefusals = pgTable("shop_refusals", {
  day: text().primaryKey(),
  count: integer().notNull(),
  lastAt: moment().notNull(),
});

/** Kept for ever unless unpaid, so that an order counts once even after its account is gone. */
export const orders = pgTable(
  "orders",
  {
    id: primaryId(),
    /** The shop's own id for the order. */
    number: text().notNull(),
    /** Empty for an order that the admin entered. */
    shop: text().notNull(),
    /** The shop's stamps, as it wrote them. Empty when unknown. */
    shopCreated: text().notNull(),
    shopModified: text().notNull(),
    status: text({ enum: ORDER_STATUSES }).notNull(),
    /** Null for an order that the admin entered, or that was stored before this was kept. */
    paymentState: text({ enum: PAYMENT_STATES }),
    /** Set while the admin has to look at it. */
    problem: text({ enum: ORDER_PROBLEMS }),
    /** The buyer, kept only while the order is held or unpaid. */
    name: text().notNull(),
    phone: text().notNull(),
    country: text().notNull(),
    lines: jsonb().$type<OrderLine[]>().notNull(),
    /** How many partial refunds the admin has been shown. */
    refundsSeen: integer().notNull().default(0),
    accountId: uuid().references(() => accounts.id, { onDelete: "set null" }),
    /** What it credited, what the host had left just before, and what a reversal took back. */
    messages: integer(),
    unusedBefore: integer(),
    takenBack: integer(),
    /** Raised each time that it changes a balance, which makes each ledger cause unique. */
    postings: integer().notNull().default(0),
    creditedAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [
    unique("orders_number_shop_unique").on(table.number, table.shop),
    index().on(table.accountId),
    index().on(table.createdAt),
  ],
);

export type Order = typeof orders.$inferSelect;

/** One payment: for a month of a hall's subscription, or for the purchase that has its id. */
export const invoices = pgTable(
  "invoices",
  {
    id: primaryId(),
    purpose: text({ enum: INVOICE_PURPOSES }).notNull().default("subscription"),
    /** Whose subscription it pays for. */
    hallId: uuid().references(() => accounts.id, { onDelete: "set null" }),
    /** Which MyFatoorah issued it, `test` or a country, and its id there. Null when paid offline. */
    gateway: text(),
    gatewayId: text(),
    amount: numeric({ precision: 12, scale: 3, mode: "number" }).notNull(),
    currency: text().notNull(),
    status: text({ enum: INVOICE_STATUSES }).notNull(),
    confirmedByAdmin: boolean().notNull().default(false),
    /** The gateway took more than one payment for it. */
    paidTwice: boolean().notNull().default(false),
    /** The expiry that it led to. */
    paidUntil: moment(),
    paidAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [
    unique("invoices_gateway_unique").on(table.gateway, table.gatewayId),
    index().on(table.hallId),
    index("invoices_open_index").on(table.createdAt).where(sql`${table.status} = 'open'`),
  ],
);

export type Invoice = typeof invoices.$inferSelect;

/** Halls that have said they will not renew. A payment removes the row. */
export const subscriptionCancellations = pgTable("subscription_cancellations", {
  hallId: uuid()
    .primaryKey()
    .references(() => accounts.id, { onDelete: "cascade" }),
  cancelledAt: moment().notNull(),
});
