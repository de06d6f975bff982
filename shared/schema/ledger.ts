import { bigserial, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";

/** An account's deltas add up to its `messageQuota` and `messagesSent`. */
export const ledger = pgTable(
  "ledger",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    /** No foreign key: the ledger outlives the account. */
    accountId: uuid().notNull(),
    kind: text({
      enum: [
        "grant",
        "adjustment",
        "invitation",
        "refund",
        "replacement",
        "order",
        "order_refund",
        "transfer",
        "purchase",
        "purchase_refund",
      ],
    }).notNull(),
    cause: text().notNull().unique(),
    quotaDelta: integer().notNull(),
    sentDelta: integer().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.accountId, table.id)],
);

export type LedgerEntry = typeof ledger.$inferSelect;
