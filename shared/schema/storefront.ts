import { boolean, index, integer, numeric, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { AUDIENCES, HOLD_REASONS } from "../business/storefront.ts";
import { accounts } from "./accounts.ts";
import { invoices } from "./billing.ts";
import { moment, primaryId } from "./columns.ts";

/** What is sold directly. The WooCommerce shop's products are a setting of their own. */
export const packages = pgTable("packages", {
  id: primaryId(),
  audience: text({ enum: AUDIENCES }).notNull(),
  name: text().notNull(),
  messages: integer().notNull(),
  price: numeric({ precision: 12, scale: 3, mode: "number" }).notNull(),
  /** The gateway's currency when the price was set. */
  currency: text().notNull(),
  retired: boolean().notNull().default(false),
});

export type Package = typeof packages.$inferSelect;

/** What an invoice buys, copied from the package. It outlives the buyer's account. */
export const purchases = pgTable(
  "purchases",
  {
    id: uuid()
      .primaryKey()
      .references(() => invoices.id),
    accountId: uuid().references(() => accounts.id, { onDelete: "set null" }),
    name: text().notNull(),
    messages: integer().notNull(),
    /** The screen to which the buyer comes back. */
    returnTo: text().notNull(),
    /** Why a payment that matches its invoice was not credited. */
    holdReason: text({ enum: HOLD_REASONS }),
    refundedAt: moment(),
    takenBack: integer(),
  },
  (table) => [index().on(table.accountId)],
);

export type Purchase = typeof purchases.$inferSelect;
