import { boolean, index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { CHANNEL_KINDS } from "../domain.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";

export const numbers = pgTable(
  "numbers",
  {
    id: primaryId(),
    /** Null for a system number. */
    hostId: uuid().references(() => accounts.id, { onDelete: "cascade" }),
    channel: text({ enum: CHANNEL_KINDS }).notNull(),
    phone: text(),
    status: text({ enum: ["linking", "connecting", "connected", "stopped", "unlinked"] }).notNull(),
    /** What a system number carries: codes and notices, hosts' invitations, or both. */
    forSystem: boolean().notNull().default(false),
    openToHosts: boolean().notNull().default(false),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.hostId)],
);

export type WhatsAppNumber = typeof numbers.$inferSelect;
