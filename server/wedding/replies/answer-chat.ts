import { and, eq, gte, isNotNull, ne } from "drizzle-orm";
import type { HeardOn } from "#server/messaging/manager/signals";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { DAY } from "#shared/basics/dates";
import {
  type Chat,
  chats,
  type HeardMessage,
  heardMessages,
  keywordAnswers,
} from "#shared/schema/replies";
import { findInvitations, ownerHasTakenOver } from "./find-invitations.ts";
import {
  type Action,
  type Burst,
  type ChatState,
  interpretBurst,
  wordsOf,
} from "./interpret-burst.ts";
import { type Edit, givesAnswer, meaningOf, withdrawQuestion } from "./interpret-edit.ts";
import { interpretPeople, onePersonEach, type PeopleAction } from "./interpret-people.ts";
import { interpretPeopleEdit } from "./interpret-people-edit.ts";
import { performAction } from "./perform-action.ts";
import { performForPeople } from "./perform-for-people.ts";
import { answersWithin, isCapped } from "./queue-answer.ts";
import { SEAL_PURPOSE } from "./receive-message.ts";

interface WaitingBurst extends Burst {
  /** Set when the turn is an edit of this message, which was read before. */
  edited?: HeardMessage;
}

/**
 * Takes the waiting messages, wiping their text. Quoting another invitation begins a new burst, and
 * an edit of a message that was read before is a burst by itself.
 */
async function takeBursts(tx: Context, chat: Chat): Promise<WaitingBurst[]> {
  const waiting = and(eq(heardMessages.chatId, chat.id), isNotNull(heardMessages.sealed));
  const messages = await tx.db
    .select()
    .from(heardMessages)
    .where(waiting)
    .orderBy(heardMessages.sentAt, heardMessages.position);
  await tx.db.update(heardMessages).set({ sealed: null }).where(waiting);

  const bursts: WaitingBurst[] = [];
  for (const message of messages) {
    const { wireId, sealed, quotedGuestId, quotesAnswer, sentAt } = message;
    const edited = message.readAt ? message : undefined;
    const last = bursts.at(-1);
    const sameInvitation =
      !quotedGuestId || !last?.quotedGuestId || quotedGuestId === last.quotedGuestId;
    const continues = sameInvitation && !edited && !last?.edited;
    const text = tx.secrets.open(SEAL_PURPOSE, sealed ?? "");
    const earlier = continues ? bursts.pop() : undefined;
    bursts.push({
      messages: [...(earlier?.messages ?? []), { id: wireId, text }],
      edited,
      quotedGuestId: quotedGuestId ?? earlier?.quotedGuestId ?? null,
      quotesAnswer: quotesAnswer || (earlier?.quotesAnswer ?? false),
      sentAt,
    });
  }
  return bursts;
}

async function loadEdit(
  tx: Context,
  burst: WaitingBurst,
  known: Pick<ChatState, "keywords" | "invitations">,
): Promise<Edit | undefined> {
  if (!burst.edited?.meaning || !burst.edited.readAt) return undefined;
  const { chatId, wireId, quotedGuestId, meaning: before, readAt } = burst.edited;
  const others = await tx.db
    .select()
    .from(heardMessages)
    .where(
      and(
        eq(heardMessages.chatId, chatId),
        ne(heardMessages.wireId, wireId),
        gte(heardMessages.readAt, readAt),
      ),
    );
  const hasOtherAnswers = others
    .filter((other) => !quotedGuestId || (other.quotedGuestId ?? quotedGuestId) === quotedGuestId)
    .some(({ meaning }) => meaning && (givesAnswer(meaning) || meaning.doubtful));
  return { before, after: meaningOf(wordsOf(burst), known), readAt, hasOtherAnswers };
}

async function markRead(
  tx: Context,
  state: ChatState,
  { messages }: Burst,
  readAt: Date,
): Promise<void> {
  for (const { id, text } of messages) {
    await tx.db
      .update(heardMessages)
      .set({ meaning: meaningOf(text, state), readAt })
      .where(and(eq(heardMessages.chatId, state.chat.id), eq(heardMessages.wireId, id)));
  }
}

function isOptedOut(action: Action | PeopleAction): boolean {
  if ("each" in action) return action.each.some(({ to }) => to.optedOut);
  if ("among" in action) return action.among.every(({ optedOut }) => optedOut);
  return "to" in action && action.to.optedOut;
}

/** Gives the chat's new state. */
async function answerBurst(
  tx: Context,
  number: HeardOn,
  before: Chat,
  burst: WaitingBurst,
): Promise<Chat> {
  const now = tx.clock.now();
  const invitations = await findInvitations(tx, number, before.phone);
  const eventIds = invitations.map(({ event }) => event.id);
  const keywords = await tx.db
    .select()
    .from(keywordAnswers)
    .where(isAnyOf(keywordAnswers.eventId, eventIds));
  const edit = await loadEdit(tx, burst, { keywords, invitations });
  const chat = edit ? withdrawQuestion(before, edit) : before;
  const whole = { chat, invitations, keywords, now };
  const state = onePersonEach(burst, whole);
  const action = edit
    ? interpretPeopleEdit(burst, whole, edit)
    : interpretPeople(burst, whole, interpretBurst(burst, state));

  const addressed =
    burst.quotedGuestId !== null || burst.quotesAnswer || !ownerHasTakenOver(chat, invitations);
  const mayReply = addressed && !isCapped(chat, now) && !isOptedOut(action);
  const context = { ...state, burst, mayReply };
  const { replied, answered, question } =
    action.type === "ask_who" || action.type === "respond_to_people"
      ? await performForPeople(tx, context, action, invitations)
      : await performAction(tx, context, action);
  // Taken after the answer is recorded, so that only an answer given since then is later than it.
  const doneAt = tx.clock.now();
  await markRead(tx, whole, burst, edit && !answered ? edit.readAt : doneAt);
  if (action.type === "wait") return chat;
  return {
    ...chat,
    repliedAt: now,
    ...(replied && { answerTimes: [...answersWithin(chat, now, DAY), now.getTime()] }),
    ...(answered && { answerSentAt: burst.sentAt }),
    ...(question !== undefined && { question, askedAt: question && doneAt }),
  };
}

/** Reads and answers what waits in a locked chat. One transaction holds it all, so a crash loses nothing. */
export async function answerChat(tx: Context, number: HeardOn, due: Chat): Promise<void> {
  let chat = due;
  for (const burst of await takeBursts(tx, chat)) chat = await answerBurst(tx, number, chat, burst);
  const { id, numberId, phone, ...state } = chat;
  await tx.db
    .update(chats)
    .set({ ...state, dueAt: null })
    .where(eq(chats.id, id));
}
