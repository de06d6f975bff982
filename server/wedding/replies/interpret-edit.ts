import { isDeepStrictEqual } from "node:util";
import type { Meaning, Request } from "#shared/replies/conversation";
import { matchKeyword } from "#shared/replies/keywords";
import type { Answer } from "#shared/replies/read-answer";
import { readPeople } from "#shared/replies/read-people";
import { readReply } from "#shared/replies/read-reply";
import type { Guest } from "#shared/schema/guests";
import type { Chat } from "#shared/schema/replies";
import { namesIn } from "./event-names.ts";
import {
  type Action,
  type Burst,
  type ChatState,
  candidatesFor,
  interpretBurst,
  wordsOf,
} from "./interpret-burst.ts";

/** An edit of a message that was already read. */
export interface Edit {
  before: Meaning;
  after: Meaning;
  readAt: Date;
  /** Another message about attending was read with the original, or after it. */
  hasOtherAnswers: boolean;
}

export function meaningOf(
  text: string,
  { keywords, invitations }: Pick<ChatState, "keywords" | "invitations">,
): Meaning {
  const { answer, number, topics, remainder } = readReply(text, namesIn(invitations));
  const byEvent = [...Map.groupBy(keywords, ({ eventId }) => eventId).values()];
  return {
    answer,
    number,
    topics,
    keywordIds: byEvent.flatMap((own) => matchKeyword(own, text)?.id ?? []),
    doubtful: remainder === "unclear" || remainder === "hesitation",
    people: answersByGuest(text, invitations),
  };
}

function answersByGuest(text: string, invitations: ChatState["invitations"]): Meaning["people"] {
  const everyone = invitations.map(({ guest }) => guest);
  const answers = [...Map.groupBy(everyone, ({ eventId }) => eventId).values()]
    .filter((people) => people.length > 1)
    .flatMap((people) => {
      const read = readPeople(text, people);
      return people.flatMap(({ id }, at) => (read.has(at) ? [[id, read.get(at)]] : []));
    });
  return answers.length > 0 ? Object.fromEntries(answers) : undefined;
}

export function givesAnswer({ answer, number }: Meaning): boolean {
  return answer !== undefined || number !== undefined;
}

function changesAnswer({ before, after }: Edit): boolean {
  const [was, is] = [before, after].map(({ answer, number }) => [
    answer?.attending,
    answer?.seats,
    answer?.withCompanions,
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
function newPartOf(action: Action & { request: Request }, edit: Edit, words: string): Request {
  const { answer, topics, keywordIds } = action.request;
  const { before, after } = edit;
  const questions = {
    topics: topics.filter((topic) => !before.topics.includes(topic)),
    keywordIds: keywordIds.filter((id) => !before.keywordIds.includes(id)),
  };
  if (!changesAnswer(edit))
    return after.doubtful && !before.doubtful && !answer ? { ...questions, words } : questions;
  if (answer && !edit.hasOtherAnswers) return { ...questions, answer, words };
  const agrees = answer && action.type === "respond" && isRecorded(answer, action.to.guest);
  return agrees ? questions : { ...questions, words };
}

/**
 * Acts only on what an edit changed. The host decides when it takes an answer back without giving
 * another, or when the guest has also answered elsewhere.
 */
export function interpretEdit(burst: Burst, state: ChatState, edit: Edit): Action {
  const candidates = candidatesFor(burst, state);
  const [latest] = candidates;
  if (!latest) return { type: "ignore" };
  const words = wordsOf(burst);
  const action = interpretBurst(burst, state);

  if (action.type === "respond" || action.type === "ask_which_event") {
    const hasOtherAnswers =
      edit.hasOtherAnswers ||
      candidates.some(({ guest }) => guest.answeredAt && guest.answeredAt > edit.readAt);
    const request = newPartOf(action, { ...edit, hasOtherAnswers }, words);
    const asksNothing = request.topics.length === 0 && request.keywordIds.length === 0;
    if (asksNothing && request.words === undefined) return { type: "ignore" };
    return action.type === "respond"
      ? { ...action, request, direct: false }
      : { ...action, request };
  }
  if (!changesAnswer(edit)) return givesAnswer(edit.after) ? { type: "ignore" } : action;
  if (action.type === "ask_host" || !givesAnswer(edit.before)) return action;
  // On a shared number, words meant for one host must not be shown to another.
  return candidates.some(({ event }) => event.hostId !== latest.event.hostId)
    ? { type: "ask_which_event", among: candidates, request: { words, topics: [], keywordIds: [] } }
    : { type: "ask_host", to: latest, askMeaning: false };
}
