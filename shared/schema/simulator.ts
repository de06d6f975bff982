import { bigserial, index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { MESSAGE_KINDS } from "../basics/domain.ts";
import { bytes, moment } from "./columns.ts";
import { numbers } from "./numbers.ts";

/** The simulator's counterpart of a linked device. */
export const simulatorDevices = pgTable("simulator_devices", {
  numberId: uuid()
    .primaryKey()
    .references(() => numbers.id, { onDelete: "cascade" }),
  phone: text().notNull(),
  /** How often it has connected. As on WhatsApp, a new connection replaces the one before. */
  connection: integer().notNull().default(0),
  /** A close reason that the open connection has yet to hear. */
  closing: text(),
});

export const simulatorMedia = pgTable("simulator_media", {
  /** The SHA-256 of the content. */
  id: text().primaryKey(),
  mimeType: text().notNull(),
  content: bytes().notNull(),
});

/** Nothing here is unique on purpose: a message sent twice must show twice. */
export const simulatorDeliveries = pgTable(
  "simulator_deliveries",
  {
    position: bigserial({ mode: "number" }).primaryKey(),
    wireId: text().notNull(),
    numberId: uuid().references(() => numbers.id, { onDelete: "set null" }),
    connection: integer().notNull(),
    fromPhone: text().notNull(),
    phone: text().notNull(),
    kind: text({ enum: MESSAGE_KINDS }).notNull(),
    /** Encrypted, since it may hold a sign-in code. */
    sealedText: text().notNull(),
    mediaId: text().references(() => simulatorMedia.id),
    location: jsonb().$type<{ latitude: number; longitude: number; name?: string }>(),
    at: moment().notNull(),
  },
  (table) => [index().on(table.phone), index().on(table.numberId)],
);

export const simulatorFaults = pgTable("simulator_faults", {
  phone: text().primaryKey(),
  fault: text({
    enum: [
      "not_on_whatsapp",
      "rejected",
      "retry",
      "restricted",
      "no_ack",
      "no_receipts",
      "hang",
      "pairing_refused",
      "passkey",
    ],
  }).notNull(),
});

export type SimulatedFault = (typeof simulatorFaults.$inferSelect)["fault"];
