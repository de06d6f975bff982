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
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import {
  type GuestMessage,
  INBOX_REASONS,
  type Meaning,
  type Question,
} from "../replies/conversation.ts";
import { KEYWORD_MATCHES } from "../replies/keywords.ts";
import { moment, primaryId } from "./columns.ts";
import { events } from "./events.ts";
import { guests } from "./guests.ts";
import { numbers } from "./numbers.ts";

/** One invited phone talking to one number. Its row is the lock under which that chat is handled. */
export const chats = pgTable(
  "chats",
  {
    id: primaryId(),
    numberId: uuid()
      .notNull()
      .references(() => numbers.id, { onDelete: "cascade" }),
    phone: text().notNull(),
    /** When the number's owner last wrote here themselves. */
    ownerTypedAt: moment(),
    /** When the messages that wait are to be read. Null while none wait. */
    dueAt: moment(),
    /** When the guest last said more than a greeting. */
    repliedAt: moment(),
    /** WhatsApp's time on the message behind the latest answer. An older one has come too late. */
    answerSentAt: moment(),
    question: jsonb().$type<Question>(),
    askedAt: moment(),
    /** When we answered during the last day, in milliseconds since 1970. */
    answerTimes: jsonb().$type<number[]>().notNull().default([]),
  },
  (table) => [
    unique("chats_number_phone_unique").on(table.numberId, table.phone),
    index("chats_due_index").on(table.dueAt).where(sql`${table.dueAt} is not null`),
  ],
);

export type Chat = typeof chats.$inferSelect;

/** The ids of recent messages, so that one delivered twice counts once. */
export const heardMessages = pgTable(
  "heard_messages",
  {
    chatId: uuid()
      .notNull()
      .references(() => chats.id, { onDelete: "cascade" }),
    wireId: text().notNull(),
    position: bigserial({ mode: "number" }),
    /** The encrypted text, for the few seconds until it is read. */
    sealed: text(),
    /** Whose message it quotes, and whether that was a question of ours. */
    quotedGuestId: uuid(),
    quotesAnswer: boolean().notNull(),
    sentAt: moment().notNull(),
    heardAt: moment().notNull(),
    /** It was not ours to read, so neither is an edit of it. */
    ignored: boolean().notNull().default(false),
    meaning: jsonb().$type<Meaning>(),
    /** When it was first read, or when an edit of it last gave an answer. */
    readAt: moment(),
    /** WhatsApp's time on its latest edit. */
    editedAt: moment(),
  },
  (table) => [primaryKey({ columns: [table.chatId, table.wireId] }), index().on(table.heardAt)],
);

export type HeardMessage = typeof heardMessages.$inferSelect;

/** Answers to an invitation that the host must settle: at most one row for each guest. */
export const inboxReplies = pgTable(
  "inbox_replies",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    guestId: uuid()
      .notNull()
      .unique("inbox_replies_guest_unique")
      .references(() => guests.id, { onDelete: "cascade" }),
    chatId: uuid().references(() => chats.id, { onDelete: "set null" }),
    reason: text({ enum: INBOX_REASONS }).notNull(),
    /** Empty for a voice note, a sticker and the like. */
    text: text().notNull(),
    /** The messages that make up `text`, so that an edit can replace its own part. */
    messages: jsonb().$type<GuestMessage[]>(),
    /** The head count that the guest gave and that was not recorded. */
    askedSeats: integer(),
    receivedAt: moment().notNull(),
  },
  (table) => [index().on(table.eventId, table.receivedAt), index().on(table.chatId)],
);

export const keywordAnswers = pgTable(
  "keyword_answers",
  {
    id: primaryId(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    keyword: text().notNull(),
    /** The keyword as `keywordForm` gives it. */
    foldedKeyword: text().notNull(),
    match: text({ enum: KEYWORD_MATCHES }).notNull(),
    answer: text().notNull(),
    createdAt: moment().notNull(),
  },
  (table) => [unique("keyword_answers_keyword_unique").on(table.eventId, table.foldedKeyword)],
);

export type KeywordAnswer = typeof keywordAnswers.$inferSelect;
