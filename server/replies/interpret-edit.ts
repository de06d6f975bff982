import { isDeepStrictEqual } from "node:util";
import type { Meaning, Request } from "../../shared/replies/conversation.ts";
import { matchKeyword } from "../../shared/replies/keywords.ts";
import type { Answer } from "../../shared/replies/read-answer.ts";
import { readReply } from "../../shared/replies/read-reply.ts";
import type { Guest } from "../../shared/schema/guests.ts";
import type { Chat, KeywordAnswer } from "../../shared/schema/replies.ts";
import {
  candidatesFor,
  interpretTurn,
  type Move,
  type Setting,
  type Turn,
  wordsOf,
} from "./interpret-turn.ts";

/** An edit of a message that was already read. */
export interface Edit {
  before: Meaning;
  after: Meaning;
  readAt: Date;
  /** Another message about attending was read with the original, or after it. */
  hasOtherAnswers: boolean;
}

export function meaningOf(text: string, keywords: KeywordAnswer[]): Meaning {
  const { answer, number, topics, remainder } = readReply(text);
  const byEvent = [...Map.groupBy(keywords, ({ eventId }) => eventId).values()];
  return {
    answer,
    number,
    topics,
    keywordIds: byEvent.flatMap((own) => matchKeyword(own, text)?.id ?? []),
    doubtful: remainder === "unclear" || remainder === "hesitation",
  };
}

export function givesAnswer({ answer, number }: Meaning): boolean {
  return answer !== undefined || number !== undefined;
}

function changesAnswer({ before, after }: Edit): boolean {
  const [was, is] = [before, after].map(({ answer, number }) => [
    answer?.attending,
    answer?.seats,
    number,
  ]);
  return !isDeepStrictEqual(was, is);
}

function isRecorded({ attending, seats }: Answer, { rsvp, acceptedSeats }: Guest): boolean {
  if (!attending) return rsvp === "declined";
  return rsvp === "accepted" && (seats ?? acceptedSeats) === acceptedSeats;
}

/** A question that followed the old answer no longer holds, and leaves a bare number ambiguous. */
export function withdrawQuestion(chat: Chat, edit: Edit): Chat {
  const followed = chat.askedAt && chat.askedAt >= edit.readAt;
  return followed && changesAnswer(edit) ? { ...chat, question: { about: "nothing" } } : chat;
}

/** Keeps of a request only what the original did not ask, and no answer that may be out of date. */
function newPartOf(move: Extract<Move, { request: Request }>, edit: Edit, words: string): Request {
  const { answer, topics, keywordIds } = move.request;
  const { before, after } = edit;
  const questions = {
    topics: topics.filter((topic) => !before.topics.includes(topic)),
    keywordIds: keywordIds.filter((id) => !before.keywordIds.includes(id)),
  };
  if (!changesAnswer(edit))
    return after.doubtful && !before.doubtful && !answer ? { ...questions, words } : questions;
  if (answer && !edit.hasOtherAnswers) return { ...questions, answer, words };
  const agrees = answer && move.type === "respond" && isRecorded(answer, move.to.guest);
  return agrees ? questions : { ...questions, words };
}

/**
 * Acts only on what an edit changed. The host decides when it takes an answer back without giving
 * another, or when the guest has also answered elsewhere.
 */
export function interpretEdit(turn: Turn, setting: Setting, edit: Edit): Move {
  const candidates = candidatesFor(turn, setting);
  const [latest] = candidates;
  if (!latest) return { type: "ignore" };
  const words = wordsOf(turn);
  const move = interpretTurn(turn, setting);

  if (move.type === "respond" || move.type === "choose") {
    const hasOtherAnswers =
      edit.hasOtherAnswers ||
      candidates.some(({ guest }) => guest.answeredAt && guest.answeredAt > edit.readAt);
    const request = newPartOf(move, { ...edit, hasOtherAnswers }, words);
    const asksNothing = request.topics.length === 0 && request.keywordIds.length === 0;
    if (asksNothing && request.words === undefined) return { type: "ignore" };
    return move.type === "respond" ? { ...move, request, direct: false } : { ...move, request };
  }
  if (!changesAnswer(edit)) return givesAnswer(edit.after) ? { type: "ignore" } : move;
  if (move.type === "file" || !givesAnswer(edit.before)) return move;
  // On a shared number, words meant for one host must not be shown to another.
  return candidates.some(({ event }) => event.hostId !== latest.event.hostId)
    ? { type: "choose", among: candidates, request: { words, topics: [], keywordIds: [] } }
    : { type: "file", to: latest, askMeaning: false };
}
