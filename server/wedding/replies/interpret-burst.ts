import { DAY, HOUR, later } from "#shared/basics/dates";
import type { GuestMessage, Question, Request } from "#shared/replies/conversation";
import { matchKeyword } from "#shared/replies/keywords";
import { readBurst } from "#shared/replies/read-burst";
import type { Reading } from "#shared/replies/read-reply";
import type { Chat, KeywordAnswer } from "#shared/schema/replies";
import { phaseOf } from "#shared/wedding/event-rules";
import { namesIn } from "./event-names.ts";
import type { Invitation } from "./find-invitations.ts";

const QUESTION_LIFE: Record<Question["about"], number> = {
  seats: DAY,
  event: DAY,
  person: DAY,
  nothing: HOUR,
};

/** The first thing that a guest says is taken as a reply to our message for this long. */
const REPLY_WINDOW = 3 * DAY;

/** Messages sent in quick succession about the same invitation. */
export interface Burst {
  messages: GuestMessage[];
  quotedGuestId: string | null;
  quotesAnswer: boolean;
  /** WhatsApp's time on the last of them. */
  sentAt: Date;
}

export interface ChatState {
  chat: Chat;
  invitations: Invitation[];
  keywords: KeywordAnswer[];
  now: Date;
}

export type Action =
  /** A greeting or a machine's text: the guest's real reply is still to come. */
  | { type: "wait" }
  | { type: "ignore" }
  | { type: "respond"; to: Invitation; request: Request; direct: boolean }
  | { type: "ask_which_event"; among: Invitation[]; request: Request }
  /** `askMeaning`: it is a number that could mean two things. */
  | { type: "ask_host"; to: Invitation; askMeaning: boolean };

export function wordsOf({ messages }: Burst): string {
  return messages
    .map(({ text }) => text)
    .join("\n")
    .trim();
}

/** Open events if there are any, or else a cancelled one that the guest may still be expecting. */
export function candidatesFor(burst: Burst, { invitations, now }: ChatState): Invitation[] {
  const named = invitations.filter(
    ({ guest }) => !burst.quotedGuestId || guest.id === burst.quotedGuestId,
  );
  const ahead = named.filter(({ event }) => !event.endsAt || event.endsAt > now);
  const open = ahead.filter(({ event }) => phaseOf(event, now) !== "cancelled");
  return open.length > 0 ? open : ahead.slice(0, 1);
}

/** A bare number answers an `open` question of ours. After a `lapsed` one, it is ambiguous. */
export function questionStatus(
  burst: Burst,
  { chat, invitations, now }: ChatState,
): "open" | "lapsed" | undefined {
  const { question, askedAt } = chat;
  if (!question || !askedAt) return undefined;
  const elsewhere =
    question.about === "seats" ? question.guestId !== burst.quotedGuestId : !burst.quotesAnswer;
  if (burst.quotedGuestId && elsewhere) return undefined;
  const expired = later(askedAt, QUESTION_LIFE[question.about]) <= now;
  const overtaken = invitations.some(({ promptedAt }) => promptedAt && promptedAt > askedAt);
  if (overtaken && (expired || question.about === "nothing")) return undefined;
  if (question.about === "nothing") return expired ? undefined : "lapsed";
  const quotesMenu = burst.quotedGuestId !== null && !burst.quotesAnswer;
  const answeredSince = invitations.some(
    ({ guest }) => guest.answeredAt && guest.answeredAt > askedAt,
  );
  return expired || overtaken || quotesMenu || answeredSince ? "lapsed" : "open";
}

function answerToQuestion(
  { chat, invitations }: ChatState,
  { number, answer, topics }: Reading,
  words: string,
): Action | undefined {
  const { question } = chat;
  const respond = (guestId: string | undefined, request: Request): Action | undefined => {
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

function isFirstReply({ chat, now }: ChatState, { promptedAt }: Invitation): boolean {
  if (!promptedAt || later(promptedAt, REPLY_WINDOW) <= now) return false;
  return !chat.repliedAt || chat.repliedAt < promptedAt;
}

function keywordsIn(burst: Burst, { keywords }: ChatState, { event }: Invitation): KeywordAnswer[] {
  const own = keywords.filter(({ eventId }) => eventId === event.id);
  return burst.messages.flatMap(({ text }) => matchKeyword(own, text) ?? []);
}

/** Decides what to do about a burst, given the state of its chat. It has no side effects. */
export function interpretBurst(burst: Burst, state: ChatState): Action {
  const candidates = candidatesFor(burst, state);
  const [latest] = candidates;
  if (!latest) return { type: "ignore" };
  const words = wordsOf(burst);
  const reading = readBurst(
    burst.messages.map(({ text }) => text),
    candidates.some(({ guest }) => guest.seats > 1),
    namesIn(candidates),
  );
  const { answer, topics, remainder } = reading;
  if (remainder === "noise") return { type: "wait" };
  const { answerSentAt } = state.chat;
  if (answer && answerSentAt && burst.sentAt < answerSentAt) return { type: "wait" };

  const question = questionStatus(burst, state);
  const answered = question === "open" && answerToQuestion(state, reading, words);
  if (answered) return answered;

  const direct = burst.quotedGuestId !== null || burst.quotesAnswer || isFirstReply(state, latest);
  const matched = candidates.flatMap((invitation) => keywordsIn(burst, state, invitation));
  const bareNumber = reading.number !== undefined && answer?.seats === undefined;
  if (bareNumber && (question || (!answer && direct && matched.length === 0))) {
    return { type: "ask_host", to: latest, askMeaning: true };
  }

  const request: Request = { answer, topics, keywordIds: matched.map(({ id }) => id) };
  if (answer || remainder === "hesitation") request.words = words;
  const concerned = candidates.filter(
    ({ event }) =>
      answer || topics.length > 0 || matched.some(({ eventId }) => eventId === event.id),
  );
  const [to] = concerned;
  if (concerned.length > 1) return { type: "ask_which_event", among: concerned, request };
  if (to) return { type: "respond", to, request, direct };

  const concernsAttendance = remainder === "hesitation" || (direct && remainder === "unclear");
  // On a shared number, words meant for one host must not be shown to another.
  if (candidates.some(({ event }) => event.hostId !== latest.event.hostId)) {
    return concernsAttendance
      ? { type: "ask_which_event", among: candidates, request: { ...request, words } }
      : { type: "ignore" };
  }
  const forHost = concernsAttendance || (direct && latest.guest.rsvp === "pending");
  return forHost ? { type: "ask_host", to: latest, askMeaning: false } : { type: "ignore" };
}
