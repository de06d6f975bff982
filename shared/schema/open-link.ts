import { sql } from "drizzle-orm";
import { boolean, index, jsonb, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { numbers } from "./numbers.ts";

const ofEvent = () =>
  uuid()
    .notNull()
    .references(() => events.id, { onDelete: "cascade" });

/** The one link that a host shares, with which people ask for their own invitation. */
export const openLinks = pgTable("open_links", {
  eventId: ofEvent().primaryKey(),
  /** Kept readable, as a guest's token is: the host shares it again and again. */
  code: text().notNull().unique(),
  /** The number that the link opens a chat with. */
  phone: text().notNull(),
  enabled: boolean().notNull(),
});

/** One phone that has sent an event's code, whether or not it is on the list. */
export const linkRequests = pgTable(
  "link_requests",
  {
    id: primaryId(),
    eventId: ofEvent(),
    phone: text().notNull(),
    /** What they call themselves on WhatsApp, if the channel said. */
    whatsappName: text().notNull(),
    /** The number that they last wrote to, and when. */
    numberId: uuid().references(() => numbers.id, { onDelete: "set null" }),
    askedAt: moment().notNull(),
    /** Each message that counted: WhatsApp's id for it, and its time in milliseconds. */
    messages: jsonb().$type<{ id: string; at: number }[]>().notNull(),
    status: text({ enum: ["waiting", "answered", "ignored"] }).notNull(),
    answeredAt: moment(),
  },
  (table) => [
    unique("link_requests_event_phone_unique").on(table.eventId, table.phone),
    index("link_requests_waiting_index").on(table.eventId).where(sql`${table.status} = 'waiting'`),
    index().on(table.numberId),
  ],
);

export type OpenLink = typeof openLinks.$inferSelect;
export type LinkRequest = typeof linkRequests.$inferSelect;
