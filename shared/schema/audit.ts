import { bigserial, index, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";

/** No foreign keys, names or phones: entries outlive the accounts they mention. */
export const auditLog = pgTable(
  "audit_log",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    action: text().notNull(),
    actorId: uuid(),
    subjectId: uuid(),
    address: text(),
    detail: jsonb().$type<Record<string, string | number | boolean | null>>().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [
    index().on(table.action, table.id),
    index().on(table.actorId),
    index().on(table.subjectId),
  ],
);
