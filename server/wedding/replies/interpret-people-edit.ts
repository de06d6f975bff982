import type { Meaning } from "#shared/replies/conversation";
import {
  type Action,
  type Burst,
  type ChatState,
  candidatesFor,
  interpretBurst,
} from "./interpret-burst.ts";
import { type Edit, interpretEdit } from "./interpret-edit.ts";
import { interpretPeople, onePersonEach, type PeopleAction } from "./interpret-people.ts";

function answerOf({ people }: Meaning, guestId: string): string {
  const answer = people?.[guestId];
  return JSON.stringify([answer?.attending, answer?.seats, answer?.withCompanions]);
}

/**
 * `interpretEdit` where guests may share the phone, so that an edit can change whom an answer is for.
 * The host decides when it leaves out someone whom it had named, or when an answer was given since.
 */
export function interpretPeopleEdit(
  burst: Burst,
  state: ChatState,
  edit: Edit,
): Action | PeopleAction {
  const { before, after, readAt } = edit;
  const single = onePersonEach(burst, state);
  const forOne = interpretEdit(burst, single, edit);
  const namedIds = Object.keys({ ...before.people, ...after.people });
  const [to, another] = candidatesFor(burst, single);
  if (namedIds.length === 0 || !to || another) {
    return forOne.type === "ignore" ? forOne : interpretPeople(burst, state, forOne);
  }

  if (namedIds.every((id) => answerOf(before, id) === answerOf(after, id))) {
    const onlyAsks = forOne.type === "respond" && forOne.request.words === undefined;
    return onlyAsks ? forOne : { type: "ignore" };
  }
  const isOvertaken =
    edit.hasOtherAnswers ||
    state.invitations.some(({ guest }) => guest.answeredAt && guest.answeredAt > readAt);
  if (isOvertaken || namedIds.some((id) => !after.people?.[id])) {
    return { type: "ask_host", to, askMeaning: false };
  }
  return interpretPeople(burst, state, interpretBurst(burst, single));
}
