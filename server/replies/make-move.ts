import { randomUUID } from "node:crypto";
import type { Question, Request } from "../../shared/replies/conversation.ts";
import { recordAnswer } from "../guests/record-answer.ts";
import { queueMessages } from "../outbox/queue-messages.ts";
import { queueRequestedPass } from "../passes/queue-pass.ts";
import type { Context } from "../platform/context.ts";
import { clearInbox, fileReply } from "./inbox.ts";
import { type Move, type Setting, type Turn, wordsOf } from "./interpret-turn.ts";
import { planResponse } from "./plan-response.ts";
import { answerDraft, say } from "./say.ts";
import { eventName, headed, WORDING } from "./wording.ts";

export interface Scene extends Setting {
  turn: Turn;
  /** False when the chat is capped, stopped or the owner's. Answers are then recorded in silence. */
  maySpeak: boolean;
}

export interface Outcome {
  spoke?: boolean;
  answered?: boolean;
  /** Null closes the question that was open; left out, that one stays. */
  question?: Question | null;
}

type MoveOf<Type> = Extract<Move, { type: Type }>;

/** What a bare number will mean after this response. Undefined leaves it as it was. */
function nextQuestion(before: Question | null, { answer }: Request): Outcome["question"] {
  if (before?.about === "event") return null;
  if (!answer) return undefined;
  if (before?.about !== "seats" || !answer.attending) return null;
  // Another yes leaves the head count still to be given.
  return answer.seats === undefined ? undefined : { about: "nothing" };
}

async function respond(ctx: Context, scene: Scene, move: MoveOf<"respond">): Promise<Outcome> {
  const { chat, maySpeak, invitations } = scene;
  const { to, request, direct } = move;
  const { question: before, numberId } = chat;
  const guestId = to.guest.id;
  const toldLimit = before?.about === "seats" && before.guestId === guestId && before.again;
  const plan = planResponse({ ...scene, ...to, direct, toldLimit }, request);

  const { guest } = plan.record
    ? await recordAnswer(ctx, to, { ...plan.record, source: "whatsapp" })
    : to;
  const { words = "", answer } = request;
  // Words that waited behind "which event?" come from an earlier turn, whose ids are not kept.
  const messages =
    words === wordsOf(scene.turn) ? scene.turn.messages : [{ id: randomUUID(), text: words }];
  if (plan.inbox)
    await fileReply(ctx, chat, to, { reason: plan.inbox, messages, askedSeats: answer?.seats });
  else if (answer) await clearInbox(ctx, to);

  const speaks = maySpeak && plan.paragraphs.length > 0;
  if (speaks)
    await say(ctx, chat, to, headed(to.event, invitations.length, plan.paragraphs), plan.pin);
  const passed =
    maySpeak && plan.sendPass && (await queueRequestedPass(ctx, { ...to, guest }, numberId));
  return {
    spoke: speaks || passed,
    answered: answer !== undefined,
    question:
      speaks && plan.askSeats
        ? { about: "seats", guestId, again: plan.askSeats === "again" }
        : nextQuestion(before, request),
  };
}

async function choose(
  ctx: Context,
  { chat, maySpeak }: Scene,
  { among, request }: MoveOf<"choose">,
): Promise<Outcome> {
  const options = among.toSorted((one, other) => +one.guest.createdAt - +other.guest.createdAt);
  const [first] = options;
  if (!maySpeak || !first) return {};
  const { language } = first.guest;
  const lines = options.map(({ event }, index) => `*${index + 1}* ${eventName(event)}`);
  const draft = answerDraft(ctx, chat, [WORDING[language].whichEvent, ...lines].join("\n"));
  // A message that names two hosts' events is the platform's, so that neither sees the other's.
  const oneHost = options.every(({ event }) => event.hostId === first.event.hostId);
  // It is filed under one of the events, so that cleanup takes the guest's phone with it.
  const { id: eventId, hostId } = first.event;
  await queueMessages(ctx, oneHost ? hostId : null, [{ ...draft, eventId, language }]);
  return {
    spoke: true,
    question: { about: "event", guestIds: options.map(({ guest }) => guest.id), request },
  };
}

async function file(
  ctx: Context,
  scene: Scene,
  { to, askMeaning }: MoveOf<"file">,
): Promise<Outcome> {
  if (to.event.cancelledAt) return {};
  await fileReply(ctx, scene.chat, to, { reason: "unclear", messages: scene.turn.messages });
  if (!askMeaning || !scene.maySpeak) return {};
  await say(ctx, scene.chat, to, WORDING[to.guest.language].whichMeaning);
  return { spoke: true };
}

export async function makeMove(ctx: Context, scene: Scene, move: Move): Promise<Outcome> {
  if (move.type === "respond") return respond(ctx, scene, move);
  if (move.type === "choose") return choose(ctx, scene, move);
  return move.type === "file" ? file(ctx, scene, move) : {};
}
