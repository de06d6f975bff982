import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";

/** Every version is kept, as the record of what people accepted. The highest is in force. */
export const privacyPolicies = pgTable("privacy_policies", {
  version: integer().primaryKey(),
  text: text().notNull(),
  publishedAt: moment().notNull(),
});

export type PrivacyPolicy = typeof privacyPolicies.$inferSelect;
