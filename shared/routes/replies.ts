import { z } from "zod";
import { HOSTS, MAX_SEATS, RSVPS } from "../basics/domain.ts";
import { INBOX_REASONS } from "../replies/conversation.ts";
import { INTENTS } from "../replies/intents.ts";
import { KEYWORD_MATCHES, keywordForm } from "../replies/keywords.ts";
import { done, id, instant, line, listOf, paging, paragraph, whole } from "./fields.ts";
import { defineRoute } from "./route.ts";

const inboxReply = z.object({
  id,
  reason: z.enum(INBOX_REASONS),
  text: z.string(),
  askedSeats: z.number().nullable(),
  receivedAt: instant,
  guest: z.object({
    id,
    name: z.string(),
    phone: z.string(),
    seats: z.number(),
    rsvp: z.enum(RSVPS),
    acceptedSeats: z.number(),
  }),
});
export type InboxReplyView = z.output<typeof inboxReply>;

export const listInbox = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/replies",
  summary: "List the WhatsApp replies that wait for the host, oldest first",
  roles: HOSTS,
  live: ["replies"],
  input: z.object(paging),
  example: {},
  output: listOf(inboxReply),
});

export const settleReply = defineRoute({
  method: "POST",
  path: "/api/replies/:replyId/settle",
  summary: "Record what a waiting reply meant, raising the seats if need be, and tell the guest",
  roles: HOSTS,
  input: z.object({ attending: z.boolean(), seats: whole(1, MAX_SEATS).optional() }),
  example: { attending: true },
  output: done,
});

export const dismissReply = defineRoute({
  method: "DELETE",
  path: "/api/replies/:replyId",
  summary: "Drop a waiting reply and change nothing",
  roles: HOSTS,
  output: done,
});

const keywordAnswer = z.object({
  id,
  keyword: z.string(),
  match: z.enum(KEYWORD_MATCHES),
  answer: z.string(),
});
export type KeywordAnswerView = z.output<typeof keywordAnswer>;

const keywordDetails = z.object({
  keyword: line(60).refine(
    (keyword) => keywordForm(keyword).length >= 2,
    "اكتب كلمة من حرفين على الأقل",
  ),
  match: z.enum(KEYWORD_MATCHES).default("contains"),
  answer: paragraph(600).min(1),
});
export type KeywordDetails = z.output<typeof keywordDetails>;

const example = { keyword: "مواقف", answer: "المواقف خلف القاعة." };

export const listKeywordAnswers = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/keywords",
  summary: "List an event's keyword answers",
  roles: HOSTS,
  input: z.object(paging),
  example: {},
  output: listOf(keywordAnswer),
});

export const addKeywordAnswer = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/keywords",
  summary: "Add an answer that guests get when they write a keyword",
  roles: HOSTS,
  input: keywordDetails,
  example,
  output: keywordAnswer,
});

export const updateKeywordAnswer = defineRoute({
  method: "PUT",
  path: "/api/keywords/:keywordId",
  summary: "Replace a keyword answer",
  roles: HOSTS,
  input: keywordDetails,
  example,
  output: keywordAnswer,
});

export const deleteKeywordAnswer = defineRoute({
  method: "DELETE",
  path: "/api/keywords/:keywordId",
  summary: "Delete a keyword answer",
  roles: HOSTS,
  output: done,
});

/** The seats of the sample guest in the test box. */
export const TRIAL_SEATS = 4;

const trial = z.object({
  intent: z.enum(INTENTS),
  seats: z.number().optional(),
  keyword: z.string().optional(),
  /** What the guest would get back. */
  answer: z.string().optional(),
  pin: z.boolean(),
  inbox: z.boolean(),
});
export type Trial = z.output<typeof trial>;

export const tryReply = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/replies/try",
  summary: "Show how a first reply would be read and answered; nothing is sent or stored",
  roles: HOSTS,
  input: z.object({ text: paragraph(700).min(1) }),
  example: { text: "جايين ٣" },
  output: trial,
});
