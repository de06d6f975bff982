import { randomUUID } from "node:crypto";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { queueOwedPasses, queueRequestedPass } from "#server/wedding/passes/queue-pass";
import type { Question, Request } from "#shared/replies/conversation";
import { addToInbox, clearInbox } from "./inbox.ts";
import { type Action, type Burst, type ChatState, wordsOf } from "./interpret-burst.ts";
import { planResponse } from "./plan-response.ts";
import { answerDraft, queueAnswer } from "./queue-answer.ts";
import { composeAnswer, eventName, WORDING } from "./wording.ts";

export interface ActionContext extends ChatState {
  burst: Burst;
  /** False when the chat is capped, opted out or taken over. An RSVP is still recorded. */
  mayReply: boolean;
}

export interface Outcome {
  replied?: boolean;
  answered?: boolean;
  /** Null closes the open question. Undefined leaves it open. */
  question?: Question | null;
}

type ActionOf<Type> = Extract<Action, { type: Type }>;

/** What a bare number will mean after this response. Undefined leaves it as it was. */
export function nextQuestion(before: Question | null, { answer }: Request): Outcome["question"] {
  if (before?.about === "event") return null;
  if (!answer) return undefined;
  if (before?.about !== "seats" || !answer.attending) return null;
  // Another yes leaves the head count still to be given.
  return answer.seats === undefined ? undefined : { about: "nothing" };
}

async function respondToRequest(
  ctx: Context,
  context: ActionContext,
  action: ActionOf<"respond">,
): Promise<Outcome> {
  const { chat, mayReply, invitations } = context;
  const { to, request, direct } = action;
  const { question: before, numberId } = chat;
  const guestId = to.guest.id;
  const toldLimit = before?.about === "seats" && before.guestId === guestId && before.again;
  const plan = planResponse({ ...context, ...to, direct, toldLimit }, request);

  const countPending = mayReply && plan.askSeats !== undefined;
  const { guest, changed } = plan.record
    ? await recordAnswer(ctx, to, { ...plan.record, source: "whatsapp", countPending })
    : { guest: to.guest, changed: false };
  const { words = "", answer } = request;
  // A count equal to the seats that were held changes no answer, but ends the pass's wait.
  if (!changed && !countPending && answer?.seats !== undefined) {
    await queueOwedPasses(ctx, to.event, [guest], "guest_acted");
  }
  // Words that waited behind "which event?" come from an earlier burst, whose ids are not kept.
  const messages =
    words === wordsOf(context.burst) ? context.burst.messages : [{ id: randomUUID(), text: words }];
  if (plan.inbox)
    await addToInbox(ctx, chat, to, { reason: plan.inbox, messages, askedSeats: answer?.seats });
  else if (answer) await clearInbox(ctx, to);

  const hasReply = mayReply && plan.paragraphs.length > 0;
  const text = composeAnswer(to, invitations.length, plan.paragraphs);
  if (hasReply) await queueAnswer(ctx, chat, to, text, plan.pin);
  const passQueued =
    mayReply && plan.sendPass && (await queueRequestedPass(ctx, { ...to, guest }, numberId));
  return {
    replied: hasReply || passQueued,
    answered: answer !== undefined,
    question:
      hasReply && plan.askSeats
        ? { about: "seats", guestId, again: plan.askSeats === "again" }
        : nextQuestion(before, request),
  };
}

async function askWhichEvent(
  ctx: Context,
  { chat, mayReply }: ActionContext,
  { among, request }: ActionOf<"ask_which_event">,
): Promise<Outcome> {
  const options = among.toSorted((one, other) => +one.guest.createdAt - +other.guest.createdAt);
  const [first] = options;
  if (!mayReply || !first) return {};
  const { language } = first.guest;
  const lines = options.map(({ event }, index) => `*${index + 1}* ${eventName(event, language)}`);
  const draft = answerDraft(ctx, chat, [WORDING[language].whichEvent, ...lines].join("\n"));
  // A message that names two inviters' events is the platform's, so that neither sees the other's.
  const senders = new Set(options.map(({ event, guest }) => guest.inviterId ?? event.hostId));
  const [senderId = null] = senders.size === 1 ? senders : [];
  // It is filed under one of the events, so that cleanup takes the guest's phone with it.
  const eventId = first.event.id;
  await queueMessages(ctx, senderId, [{ ...draft, eventId, language }]);
  return {
    replied: true,
    question: { about: "event", guestIds: options.map(({ guest }) => guest.id), request },
  };
}

async function askHost(
  ctx: Context,
  context: ActionContext,
  { to, askMeaning }: ActionOf<"ask_host">,
): Promise<Outcome> {
  if (to.event.cancelledAt) return {};
  await addToInbox(ctx, context.chat, to, { reason: "unclear", messages: context.burst.messages });
  if (!askMeaning || !context.mayReply) return {};
  await queueAnswer(ctx, context.chat, to, WORDING[to.guest.language].whichMeaning);
  return { replied: true };
}

export async function performAction(
  ctx: Context,
  context: ActionContext,
  action: Action,
): Promise<Outcome> {
  if (action.type === "respond") return respondToRequest(ctx, context, action);
  if (action.type === "ask_which_event") return askWhichEvent(ctx, context, action);
  return action.type === "ask_host" ? askHost(ctx, context, action) : {};
}
