import { boolean, integer, jsonb, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { CAMPAIGN_KINDS, MESSAGE_STYLES } from "../message/wording.ts";
import type { AnnouncedDetail } from "../wedding/event-changes.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { sections } from "./sections.ts";

const ofEvent = () =>
  uuid()
    .notNull()
    .references(() => events.id, { onDelete: "cascade" });

/** Messages of one kind that were queued together. How far it has come is read from the outbox. */
export const campaigns = pgTable(
  "campaigns",
  {
    id: primaryId(),
    eventId: ofEvent(),
    /** The account of the co-host who sent or proposed these invitations. Null for the host's. */
    inviterId: uuid(),
    kind: text({ enum: CAMPAIGN_KINDS }).notNull(),
    status: text({ enum: ["proposed", "active", "paused", "cancelled"] }).notNull(),
    /** Names what a later message is about, such as `reminder:2031-03-31`. A guest gets it once. */
    round: text(),
    /** The group that it was limited to. */
    group: text(),
    /** Whom a proposal would invite. */
    proposedGuestIds: jsonb().$type<string[]>(),
    /** The words of a custom message. */
    text: text().notNull().default(""),
    /** What a change notice says has changed. */
    changed: jsonb().$type<AnnouncedDetail[]>(),
    /** Null means at once. */
    sendAt: moment(),
    createdAt: moment().notNull(),
  },
  (table) => [unique("campaigns_event_round_unique").on(table.eventId, table.round)],
);

export type Campaign = typeof campaigns.$inferSelect;

const wordingColumns = () => ({
  style: text({ enum: MESSAGE_STYLES }).notNull(),
  customText: text().notNull(),
  customTextEn: text().notNull(),
  footer: boolean().notNull(),
});

/** An event without a row has the default wording. */
export const wordings = pgTable("wordings", {
  eventId: ofEvent().primaryKey(),
  ...wordingColumns(),
});

/** A section without a row has its event's wording. */
export const sectionWordings = pgTable("section_wordings", {
  sectionId: uuid()
    .primaryKey()
    .references(() => sections.id, { onDelete: "cascade" }),
  ...wordingColumns(),
});

/** An event without a row has the default plan. */
export const followUpPlans = pgTable("follow_up_plans", {
  eventId: ofEvent().primaryKey(),
  reminderDaysBefore: integer(),
  reminderText: text().notNull(),
  nudgeDaysAfter: integer(),
  thanks: boolean().notNull(),
  thanksText: text().notNull(),
});
