import { sql } from "drizzle-orm";
import {
  bigserial,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { LANGUAGES, MESSAGE_KINDS, MESSAGE_STATUSES } from "../basics/domain.ts";
import { WAYS, type Way } from "../messaging/ways.ts";
import { accounts } from "./accounts.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { guests } from "./guests.ts";
import { numbers } from "./numbers.ts";

export const outbox = pgTable(
  "outbox",
  {
    id: primaryId(),
    position: bigserial({ mode: "number" }),
    /** The id under which WhatsApp knows the message. */
    wireId: text().notNull().unique("outbox_wire_id_unique"),
    /** A message with a key that was ever used is not queued again. */
    onceKey: text().unique("outbox_once_key_unique"),
    kind: text({ enum: MESSAGE_KINDS }).notNull(),
    /** Lower goes first. */
    priority: integer().notNull(),
    /** Whose numbers send it: the host, or the co-host whose guest it is for. Null for the platform. */
    hostId: uuid().references(() => accounts.id, { onDelete: "cascade" }),
    /** The event's host, when it is for a co-host's guest. Otherwise `hostId` pays. */
    payerId: uuid().references(() => accounts.id, { onDelete: "cascade" }),
    /** The row of `cohosts` whose allowance this invitation was counted against. */
    allowanceOf: uuid(),
    eventId: uuid().references(() => events.id, { onDelete: "cascade" }),
    guestId: uuid().references(() => guests.id, { onDelete: "set null" }),
    campaignId: uuid(),
    /** Null until a number takes it, unless it must leave from this one. */
    numberId: uuid().references(() => numbers.id, { onDelete: "set null" }),
    /** The number on which a guest asked for this invitation. It is an answer, and no other sends it. */
    askedOn: uuid(),
    /** The host sends it by hand, so no number ever takes it. */
    byHand: boolean().notNull().default(false),
    /** The way that it was planned to go. Without one, the host's numbers send it, or shared ones. */
    via: text({ enum: WAYS }),
    /** It may change its way, whenever it is certain that it has not arrived. */
    movable: boolean().notNull().default(false),
    /** A message of the platform's that must not pass the spending ceiling, as the others may. */
    keepsToCeiling: boolean().notNull().default(false),
    /** The ways that have failed it for certain, and are not tried again. */
    ruledOut: jsonb().$type<Way[]>().notNull().default([]),
    /** Why it last changed its way. */
    movedBecause: text(),
    /** When a planned invitation is promised to have left. Null when there was no room by then. */
    reachBy: moment(),
    /** What its latest attempt cost, in thousandths of a riyal. Null on a free channel. */
    cost: integer(),
    phone: text().notNull(),
    language: text({ enum: LANGUAGES }).notNull(),
    /** Both are empty for a secret message. */
    text: text().notNull(),
    fields: jsonb().$type<Record<string, string | undefined>>().notNull(),
    /** A secret message's encrypted text and fields, wiped once it stops waiting. */
    sealed: text(),
    attachment: text({ enum: ["card", "pass"] }),
    location: jsonb().$type<{ latitude: number; longitude: number; name?: string }>(),
    status: text({ enum: MESSAGE_STATUSES }).notNull(),
    /** Why it failed or was cancelled. */
    reason: text(),
    /** Its campaign is paused. */
    held: boolean().notNull().default(false),
    notBefore: moment().notNull(),
    /** How often a number has tried it, failed to send it, and put it off. */
    setbacks: integer().notNull().default(0),
    /** Still queued by then, it is cancelled as stale. */
    expiresAt: moment(),
    createdAt: moment().notNull(),
    /** When it was handed to WhatsApp. */
    leftAt: moment(),
  },
  (table) => [
    index("outbox_queue_index")
      .on(table.hostId, table.priority, table.position)
      .where(sql`${table.status} = 'queued' and not ${table.held} and not ${table.byHand}`),
    index("outbox_urgent_index")
      .on(table.priority, table.position)
      .where(sql`${table.status} = 'queued' and ${table.priority} < 3`),
    index("outbox_expiry_index")
      .on(table.expiresAt)
      .where(sql`${table.status} = 'queued' and ${table.expiresAt} is not null`),
    index("outbox_planned_index")
      .on(table.via, table.reachBy, table.hostId)
      .where(sql`${table.status} = 'queued' and ${table.via} is not null`),
    index("outbox_sending_index").on(table.leftAt).where(sql`${table.status} = 'sending'`),
    index().on(table.hostId, table.phone),
    index().on(table.payerId).where(sql`${table.payerId} is not null`),
    index().on(table.allowanceOf).where(sql`${table.allowanceOf} is not null`),
    index().on(table.eventId),
    index().on(table.guestId),
    index().on(table.campaignId),
    index().on(table.numberId, table.leftAt),
  ],
);

/** Each guest of a message that speaks to several on one phone, its own `guestId` included. */
export const sharedMessages = pgTable(
  "shared_messages",
  {
    messageId: uuid()
      .notNull()
      .references(() => outbox.id, { onDelete: "cascade" }),
    guestId: uuid()
      .notNull()
      .references(() => guests.id, { onDelete: "cascade" }),
    /** The campaign that it belongs to for this guest. Each section has its own change notice. */
    campaignId: uuid().notNull(),
    /** What the message's `fields` would be, were it for this guest alone. */
    fields: jsonb().$type<Record<string, string | undefined>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.messageId, table.guestId] }), index().on(table.guestId)],
);

/** Phones that asked a host to stop. They outlive the host's events. */
export const optOuts = pgTable(
  "opt_outs",
  {
    hostId: uuid()
      .notNull()
      .references(() => accounts.id, { onDelete: "cascade" }),
    phone: text().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.hostId, table.phone] })],
);

export type Message = typeof outbox.$inferSelect;
