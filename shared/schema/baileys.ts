import { index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { moment } from "./columns.ts";
import { numbers } from "./numbers.ts";
import { outbox } from "./outbox.ts";

/** Names the one connection that may write a number's keys. Deleting it deletes them all. */
export const keyrings = pgTable("keyrings", {
  numberId: uuid()
    .primaryKey()
    .references(() => numbers.id, { onDelete: "cascade" }),
  connectionId: uuid().notNull(),
});

const keyring = () =>
  uuid()
    .notNull()
    .references(() => keyrings.numberId, { onDelete: "cascade" });

export const whatsappKeys = pgTable(
  "whatsapp_keys",
  {
    numberId: keyring(),
    /** A keyed hash, because Baileys names many keys after a contact's phone. */
    name: text().notNull(),
    sealed: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.numberId, table.name] })],
);

/** Recent messages, kept for a phone that could not decrypt one and asks for it again. */
export const sentCopies = pgTable(
  "sent_copies",
  {
    numberId: keyring(),
    /** A keyed hash of the recipient and the message's id. */
    name: text().notNull(),
    sealed: text().notNull(),
    /** The copy is deleted with its message. */
    outboxId: uuid().references(() => outbox.id, { onDelete: "cascade" }),
    createdAt: moment().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.numberId, table.name] }),
    index().on(table.createdAt),
    index().on(table.outboxId),
  ],
);
