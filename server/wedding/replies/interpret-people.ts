import type { Request } from "#shared/replies/conversation";
import { readChoice, readPeople } from "#shared/replies/read-people";
import { readReply } from "#shared/replies/read-reply";
import type { Invitation } from "./find-invitations.ts";
import {
  type Action,
  type Burst,
  type ChatState,
  candidatesFor,
  questionStatus,
  wordsOf,
} from "./interpret-burst.ts";

/** What may be done when several guests of one event share the phone. */
export type PeopleAction =
  | { type: "respond_to_people"; each: { to: Invitation; request: Request }[] }
  | { type: "ask_who"; among: Invitation[]; request: Request };

const inListOrder = (people: Invitation[]): Invitation[] =>
  people.toSorted((one, other) => one.guest.position - other.guest.position);

/** The chat as if each event had one guest on the phone: the one quoted or asked about, or any. */
export function onePersonEach({ quotedGuestId }: Burst, state: ChatState): ChatState {
  const { question } = state.chat;
  const askedIds =
    question?.about === "seats"
      ? [question.guestId]
      : question?.about === "event"
        ? question.guestIds
        : [];
  const invitations = [...Map.groupBy(state.invitations, ({ event }) => event.id).values()].flatMap(
    (people) =>
      people.find(({ guest }) => guest.id === quotedGuestId) ??
      people.find(({ guest }) => askedIds.includes(guest.id)) ??
      people.find(({ event }) => !event.endsAt || event.endsAt > state.now) ??
      people.slice(0, 1),
  );
  return { ...state, invitations };
}

/** Those on the phone whom words about this invitation's event may concern. */
function peopleWith(one: Invitation, burst: Burst, state: ChatState): Invitation[] {
  if (burst.quotedGuestId === one.guest.id && !one.sharesMessages) return [one];
  const ofEvent = state.invitations.filter(({ event }) => event.id === one.event.id);
  return inListOrder(
    candidatesFor({ ...burst, quotedGuestId: null }, { ...state, invitations: ofEvent }),
  );
}

function respondTo(people: Invitation[], request: Request): PeopleAction {
  // A count that was given for nobody in particular is not each one's.
  const answer =
    people.length > 1 && request.answer ? { attending: request.answer.attending } : request.answer;
  return {
    type: "respond_to_people",
    each: people.map((to) => ({ to, request: { ...request, answer } })),
  };
}

function answerToWho(burst: Burst, state: ChatState): PeopleAction | undefined {
  const { question } = state.chat;
  if (question?.about !== "person" || questionStatus(burst, state) !== "open") return undefined;
  const options = question.guestIds.map((id) =>
    state.invitations.find(({ guest }) => guest.id === id),
  );
  const { number, answer } = readReply(wordsOf(burst));
  const known = options.map((option) => option?.guest ?? { name: "", seats: 0 });
  const named = readChoice(wordsOf(burst), known);
  const picked = named.length === 0 && number && answer?.seats === undefined ? number : undefined;
  const chosen = options.flatMap((option, at) => {
    const isChosen = picked ? [at + 1, options.length + 1].includes(picked) : named.includes(at);
    return isChosen && option ? option : [];
  });
  return chosen.length > 0 ? respondTo(chosen, question.request) : undefined;
}

function namedAnswers(people: Invitation[], request: Request): PeopleAction | undefined {
  const answers = readPeople(
    request.words ?? "",
    people.map(({ guest }) => guest),
  );
  const each = people.flatMap((to, at) => {
    const answer = answers.get(at);
    return answer ? { to, request: { ...request, answer } } : [];
  });
  return each.length > 0 ? { type: "respond_to_people", each } : undefined;
}

/**
 * Settles whom a burst is about, where guests share the phone. `action` is what it would mean for
 * `onePersonEach`, and stands when there is nothing to settle.
 */
export function interpretPeople(
  burst: Burst,
  state: ChatState,
  action: Action,
): Action | PeopleAction {
  const single = onePersonEach(burst, state);
  if (single.invitations.length === state.invitations.length) return action;
  const { question, answerSentAt } = state.chat;
  if (answerSentAt && burst.sentAt < answerSentAt) return action;
  const chosen = answerToWho(burst, state);
  if (chosen) return chosen;

  const [first, another] = action.type === "respond" ? [action.to] : candidatesFor(burst, single);
  if (!first || another) return action;
  const people = peopleWith(first, burst, state);
  const asked = action.type === "respond" ? action.request : undefined;
  if (people.length === 1) return asked ? respondTo(people, asked) : action;

  const isHeadCount = question?.about === "seats" && readReply(wordsOf(burst)).number !== undefined;
  const counted = isHeadCount && people.filter(({ guest }) => guest.id === question.guestId);
  if (asked && counted && questionStatus(burst, state) === "open") return respondTo(counted, asked);

  const named = namedAnswers(people, {
    topics: [],
    keywordIds: [],
    words: wordsOf(burst),
    ...asked,
  });
  if (named || !asked) return named ?? action;
  if (asked.answer) return { type: "ask_who", among: people, request: asked };
  return asked.words === undefined ? respondTo(people, asked) : action;
}
