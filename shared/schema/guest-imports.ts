import { bigserial, index, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";

/** A list between its upload and the host's approval. */
export const guestImports = pgTable(
  "guest_imports",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    /** The account of the co-host who uploaded it. Null for the host's. */
    inviterId: uuid(),
    /** The file's cells, as JSON in plain text so that only the reader's thread ever parses them. */
    tables: text().notNull(),
    /** The guests of the latest preview, as JSON: what the host saw is what is added. */
    guests: text().notNull(),
    /** The shared contacts that it was made from, if any. */
    sharedIds: uuid().array().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [index().on(table.eventId)],
);

/** One WhatsApp message of contacts that a host sent to their own number. */
export const sharedContacts = pgTable(
  "shared_contacts",
  {
    id: primaryId(),
    position: bigserial({ mode: "number" }),
    hostId: uuid()
      .notNull()
      .references(() => accounts.id, { onDelete: "cascade" }),
    messageId: text().notNull(),
    /** Emptied once imported or discarded. The row stays, so a redelivery brings nothing back. */
    vcards: text().array().notNull(),
    receivedAt: moment().notNull(),
  },
  (table) => [unique("shared_contacts_message_unique").on(table.hostId, table.messageId)],
);
