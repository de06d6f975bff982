import type { Context } from "#server/platform/context";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { queueOwedPasses, queueRequestedPass } from "#server/wedding/passes/queue-pass";
import type { Question, Request } from "#shared/replies/conversation";
import { addressee } from "#shared/wedding/card-layout";
import type { Invitation } from "./find-invitations.ts";
import { addToInbox, clearInbox } from "./inbox.ts";
import type { PeopleAction } from "./interpret-people.ts";
import { type ActionContext, nextQuestion, type Outcome } from "./perform-action.ts";
import { type Plan, planResponse } from "./plan-response.ts";
import { queueAnswer } from "./queue-answer.ts";
import { composeAnswer, WORDING } from "./wording.ts";

interface Response {
  to: Invitation;
  plan: Plan;
}

/** Records one person's part, and gives what is to be said of it. */
async function settle(
  ctx: Context,
  context: ActionContext,
  { to, request }: { to: Invitation; request: Request },
  mayAskSeats: boolean,
): Promise<Response> {
  const { chat, burst, mayReply } = context;
  const asked = chat.question;
  const toldLimit = asked?.about === "seats" && asked.guestId === to.guest.id && asked.again;
  let { answer } = request;
  if (answer?.attending && !mayAskSeats) {
    answer = { ...answer, seats: answer.seats ?? (to.guest.acceptedSeats || to.guest.seats) };
  }
  const input = { ...context, ...to, direct: true, toldLimit: toldLimit || !mayAskSeats };
  const plan = planResponse(input, { ...request, answer });

  const countPending = mayReply && plan.askSeats !== undefined;
  const { guest, changed } = plan.record
    ? await recordAnswer(ctx, to, { ...plan.record, source: "whatsapp", countPending })
    : { guest: to.guest, changed: false };
  if (!changed && !countPending && answer?.seats !== undefined) {
    await queueOwedPasses(ctx, to.event, [guest], "guest_acted");
  }
  if (plan.inbox) {
    const messages = [{ id: burst.messages[0]?.id ?? "", text: request.words ?? "" }];
    await addToInbox(ctx, chat, to, { reason: plan.inbox, messages, askedSeats: answer?.seats });
  } else if (answer) await clearInbox(ctx, to);
  return { to: { ...to, guest }, plan };
}

/** People who are told the same are told it once, under their names. */
function paragraphsOf(responses: Response[]): string[] {
  const spoken = responses.filter(({ plan }) => plan.paragraphs.length > 0);
  const textOf = ({ plan }: Response): string => plan.paragraphs.join("\n\n");
  // "You are on the list (1 person)" is true of each, and not of both together.
  const alike = Map.groupBy(spoken, (each) =>
    each.to.guest.rsvp === "accepted" && each.plan.record ? each : textOf(each),
  );
  return [...alike.values()].map((group) => {
    const names = group.map(({ to }) => `*${addressee(to.guest)}*`).join("، ");
    return [names, ...group.slice(0, 1).map(textOf)].join("\n");
  });
}

async function respond(
  ctx: Context,
  context: ActionContext,
  each: { to: Invitation; request: Request }[],
): Promise<Outcome> {
  const { chat, invitations, mayReply } = context;
  const responses: Response[] = [];
  // A number could not say whose count it is, so only a person who answers alone is asked for one.
  for (const part of each) responses.push(await settle(ctx, context, part, each.length === 1));
  const [first, request] = [responses[0], each[0]?.request];
  if (!first || !request) return {};

  const paragraphs = mayReply ? paragraphsOf(responses) : [];
  let replied = paragraphs.length > 0;
  if (replied) {
    const pins = new Set(responses.map(({ plan }) => JSON.stringify(plan.pin)));
    const text = composeAnswer(first.to, invitations.length, paragraphs);
    await queueAnswer(ctx, chat, first.to, text, pins.size === 1 ? first.plan.pin : undefined);
  }
  for (const { to, plan } of responses) {
    if (mayReply && plan.sendPass && (await queueRequestedPass(ctx, to, chat.numberId)))
      replied = true;
  }
  const { askSeats } = first.plan;
  // After our menu of people, another "2" is more likely a second pick than a decline.
  const afterMenu: Question | undefined =
    chat.question?.about === "person" ? { about: "nothing" } : undefined;
  return {
    replied,
    answered: request.answer !== undefined,
    question:
      replied && askSeats
        ? { about: "seats", guestId: first.to.guest.id, again: askSeats === "again" }
        : (afterMenu ?? nextQuestion(chat.question, request)),
  };
}

async function askWho(
  ctx: Context,
  { chat, burst, invitations, mayReply }: ActionContext,
  among: Invitation[],
  request: Request,
): Promise<Outcome> {
  const [first] = among;
  if (!first) return {};
  // The host sees the reply until it is settled, since the question may never be answered.
  await addToInbox(ctx, chat, first, { reason: "unclear", messages: burst.messages });
  if (!mayReply) return {};
  const words = WORDING[first.guest.language];
  const options = [...among.map(({ guest }) => addressee(guest)), words.everyone];
  const lines = options.map((option, index) => `*${index + 1}* ${option}`);
  const question = request.answer?.attending ? words.whoComes : words.whoDeclines;
  const text = composeAnswer(first, invitations.length, [[question, ...lines].join("\n")]);
  await queueAnswer(ctx, chat, first, text);
  const guestIds = among.map(({ guest }) => guest.id);
  return { replied: true, question: { about: "person", guestIds, request } };
}

/** One message goes back, however many people it speaks of. */
export async function performForPeople(
  ctx: Context,
  context: ActionContext,
  action: PeopleAction,
  everyone: Invitation[],
): Promise<Outcome> {
  if (action.type === "ask_who") return askWho(ctx, context, action.among, action.request);
  const { question } = context.chat;
  const filedUnder = question?.about === "person" ? question.guestIds[0] : undefined;
  const waiting = everyone.find(({ guest }) => guest.id === filedUnder);
  if (waiting && action.each[0]?.request.answer) await clearInbox(ctx, waiting);
  return respond(ctx, context, action.each);
}
