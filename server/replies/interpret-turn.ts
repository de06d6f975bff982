import { DAY, HOUR, later } from "../../shared/dates.ts";
import { phaseOf } from "../../shared/event-rules.ts";
import type { GuestMessage, Question, Request } from "../../shared/replies/conversation.ts";
import { matchKeyword } from "../../shared/replies/keywords.ts";
import { readBurst } from "../../shared/replies/read-burst.ts";
import type { Reading } from "../../shared/replies/read-reply.ts";
import type { Chat, KeywordAnswer } from "../../shared/schema/replies.ts";
import type { Invitation } from "./find-invitations.ts";

const QUESTION_LIFE: Record<Question["about"], number> = { seats: DAY, event: DAY, nothing: HOUR };

/** The first thing that a guest says is taken as a reply to our message for this long. */
const REPLY_WINDOW = 3 * DAY;

/** Messages that came together and are about the same thing. */
export interface Turn {
  messages: GuestMessage[];
  quotedGuestId: string | null;
  quotesAnswer: boolean;
  /** WhatsApp's time on the last of them. */
  sentAt: Date;
}

export interface Setting {
  chat: Chat;
  invitations: Invitation[];
  keywords: KeywordAnswer[];
  now: Date;
}

export type Move =
  /** A greeting or a machine's text: the guest's real reply is still to come. */
  | { type: "wait" }
  | { type: "ignore" }
  | { type: "respond"; to: Invitation; request: Request; direct: boolean }
  | { type: "choose"; among: Invitation[]; request: Request }
  /** `askMeaning`: it is a number that could mean two things. */
  | { type: "file"; to: Invitation; askMeaning: boolean };

export function wordsOf({ messages }: Turn): string {
  return messages
    .map(({ text }) => text)
    .join("\n")
    .trim();
}

/** Open events if there are any, or else a cancelled one that the guest may still be expecting. */
export function candidatesFor(turn: Turn, { invitations, now }: Setting): Invitation[] {
  const named = invitations.filter(
    ({ guest }) => !turn.quotedGuestId || guest.id === turn.quotedGuestId,
  );
  const ahead = named.filter(({ event }) => !event.endsAt || event.endsAt > now);
  const open = ahead.filter(({ event }) => phaseOf(event, now) !== "cancelled");
  return open.length > 0 ? open : ahead.slice(0, 1);
}

/** A question is `open` to a bare number, or has `lapsed` and only makes one ambiguous. */
function standing(turn: Turn, { chat, invitations, now }: Setting): "open" | "lapsed" | undefined {
  const { question, askedAt } = chat;
  if (!question || !askedAt) return undefined;
  const elsewhere =
    question.about === "seats" ? question.guestId !== turn.quotedGuestId : !turn.quotesAnswer;
  if (turn.quotedGuestId && elsewhere) return undefined;
  const expired = later(askedAt, QUESTION_LIFE[question.about]) <= now;
  const overtaken = invitations.some(({ promptedAt }) => promptedAt && promptedAt > askedAt);
  if (overtaken && (expired || question.about === "nothing")) return undefined;
  if (question.about === "nothing") return expired ? undefined : "lapsed";
  const quotesMenu = turn.quotedGuestId !== null && !turn.quotesAnswer;
  const answeredSince = invitations.some(
    ({ guest }) => guest.answeredAt && guest.answeredAt > askedAt,
  );
  return expired || overtaken || quotesMenu || answeredSince ? "lapsed" : "open";
}

function answerToQuestion(
  { chat, invitations }: Setting,
  { number, answer, topics }: Reading,
  words: string,
): Move | undefined {
  const { question } = chat;
  const respond = (guestId: string | undefined, request: Request): Move | undefined => {
    const to = invitations.find(({ guest }) => guest.id === guestId);
    return to && { type: "respond", to, request, direct: true };
  };
  if (question?.about === "event" && number && answer?.seats === undefined) {
    return respond(question.guestIds[number - 1], question.request);
  }
  const seats = answer?.seats ?? number;
  if (question?.about !== "seats" || !seats) return undefined;
  return respond(question.guestId, {
    answer: { attending: true, seats },
    words,
    topics,
    keywordIds: [],
  });
}

function isFirstReply({ chat, now }: Setting, { promptedAt }: Invitation): boolean {
  if (!promptedAt || later(promptedAt, REPLY_WINDOW) <= now) return false;
  return !chat.repliedAt || chat.repliedAt < promptedAt;
}

function keywordsIn(turn: Turn, { keywords }: Setting, { event }: Invitation): KeywordAnswer[] {
  const own = keywords.filter(({ eventId }) => eventId === event.id);
  return turn.messages.flatMap(({ text }) => matchKeyword(own, text) ?? []);
}

/** Decides what a turn calls for, given what has been said in the chat. It touches nothing. */
export function interpretTurn(turn: Turn, setting: Setting): Move {
  const candidates = candidatesFor(turn, setting);
  const [latest] = candidates;
  if (!latest) return { type: "ignore" };
  const words = wordsOf(turn);
  const reading = readBurst(
    turn.messages.map(({ text }) => text),
    candidates.some(({ guest }) => guest.seats > 1),
  );
  const { answer, topics, remainder } = reading;
  if (remainder === "noise") return { type: "wait" };
  const { answerSentAt } = setting.chat;
  if (answer && answerSentAt && turn.sentAt < answerSentAt) return { type: "wait" };

  const question = standing(turn, setting);
  const answered = question === "open" && answerToQuestion(setting, reading, words);
  if (answered) return answered;

  const direct = turn.quotedGuestId !== null || turn.quotesAnswer || isFirstReply(setting, latest);
  const matched = candidates.flatMap((invitation) => keywordsIn(turn, setting, invitation));
  const bareNumber = reading.number !== undefined && answer?.seats === undefined;
  if (bareNumber && (question || (!answer && direct && matched.length === 0))) {
    return { type: "file", to: latest, askMeaning: true };
  }

  const request: Request = { answer, topics, keywordIds: matched.map(({ id }) => id) };
  if (answer || remainder === "hesitation") request.words = words;
  const concerned = candidates.filter(
    ({ event }) =>
      answer || topics.length > 0 || matched.some(({ eventId }) => eventId === event.id),
  );
  const [to] = concerned;
  if (concerned.length > 1) return { type: "choose", among: concerned, request };
  if (to) return { type: "respond", to, request, direct };

  const bearsOnIt = remainder === "hesitation" || (direct && remainder === "unclear");
  // On a shared number, words meant for one host must not be shown to another.
  if (candidates.some(({ event }) => event.hostId !== latest.event.hostId)) {
    return bearsOnIt
      ? { type: "choose", among: candidates, request: { ...request, words } }
      : { type: "ignore" };
  }
  const forHost = bearsOnIt || (direct && latest.guest.rsvp === "pending");
  return forHost ? { type: "file", to: latest, askMeaning: false } : { type: "ignore" };
}
