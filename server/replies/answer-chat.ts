import { and, eq, gte, isNotNull, ne } from "drizzle-orm";
import { DAY } from "../../shared/dates.ts";
import {
  type Chat,
  chats,
  type HeardMessage,
  heardMessages,
  type KeywordAnswer,
  keywordAnswers,
} from "../../shared/schema/replies.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import type { HeardOn } from "../whatsapp/signals.ts";
import { findInvitations, ownerHasTheFloor } from "./find-invitations.ts";
import { SEAL_PURPOSE } from "./hear-message.ts";
import {
  type Edit,
  givesAnswer,
  interpretEdit,
  meaningOf,
  withdrawQuestion,
} from "./interpret-edit.ts";
import { interpretTurn, type Move, type Setting, type Turn, wordsOf } from "./interpret-turn.ts";
import { makeMove } from "./make-move.ts";
import { answersWithin, isCapped } from "./say.ts";

interface WaitingTurn extends Turn {
  /** Set when the turn is an edit of this message, which was read before. */
  edited?: HeardMessage;
}

/**
 * Takes the waiting messages, wiping their text. Quoting another invitation begins a new turn, and
 * an edit of a message that was read before is a turn by itself.
 */
async function takeTurns(tx: Context, chat: Chat): Promise<WaitingTurn[]> {
  const waiting = and(eq(heardMessages.chatId, chat.id), isNotNull(heardMessages.sealed));
  const messages = await tx.db
    .select()
    .from(heardMessages)
    .where(waiting)
    .orderBy(heardMessages.sentAt, heardMessages.position);
  await tx.db.update(heardMessages).set({ sealed: null }).where(waiting);

  const turns: WaitingTurn[] = [];
  for (const message of messages) {
    const { wireId, sealed, quotedGuestId, quotesAnswer, sentAt } = message;
    const edited = message.readAt ? message : undefined;
    const last = turns.at(-1);
    const sameInvitation =
      !quotedGuestId || !last?.quotedGuestId || quotedGuestId === last.quotedGuestId;
    const continues = sameInvitation && !edited && !last?.edited;
    const text = tx.secrets.open(SEAL_PURPOSE, sealed ?? "");
    const earlier = continues ? turns.pop() : undefined;
    turns.push({
      messages: [...(earlier?.messages ?? []), { id: wireId, text }],
      edited,
      quotedGuestId: quotedGuestId ?? earlier?.quotedGuestId ?? null,
      quotesAnswer: quotesAnswer || (earlier?.quotesAnswer ?? false),
      sentAt,
    });
  }
  return turns;
}

async function editIn(
  tx: Context,
  turn: WaitingTurn,
  keywords: KeywordAnswer[],
): Promise<Edit | undefined> {
  if (!turn.edited?.meaning || !turn.edited.readAt) return undefined;
  const { chatId, wireId, quotedGuestId, meaning: before, readAt } = turn.edited;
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
  return { before, after: meaningOf(wordsOf(turn), keywords), readAt, hasOtherAnswers };
}

async function markRead(
  tx: Context,
  { chat, keywords }: Setting,
  { messages }: Turn,
  readAt: Date,
): Promise<void> {
  for (const { id, text } of messages) {
    await tx.db
      .update(heardMessages)
      .set({ meaning: meaningOf(text, keywords), readAt })
      .where(and(eq(heardMessages.chatId, chat.id), eq(heardMessages.wireId, id)));
  }
}

function isStopped(move: Move): boolean {
  if (move.type === "choose") return move.among.every(({ stopped }) => stopped);
  return "to" in move && move.to.stopped;
}

/** Gives the chat as it stands after the turn. */
async function answerTurn(
  tx: Context,
  number: HeardOn,
  before: Chat,
  turn: WaitingTurn,
): Promise<Chat> {
  const now = tx.clock.now();
  const invitations = await findInvitations(tx, number, before.phone);
  const eventIds = invitations.map(({ event }) => event.id);
  const keywords = await tx.db
    .select()
    .from(keywordAnswers)
    .where(isAnyOf(keywordAnswers.eventId, eventIds));
  const edit = await editIn(tx, turn, keywords);
  const chat = edit ? withdrawQuestion(before, edit) : before;
  const setting = { chat, invitations, keywords, now };
  const move = edit ? interpretEdit(turn, setting, edit) : interpretTurn(turn, setting);

  const addressed =
    turn.quotedGuestId !== null || turn.quotesAnswer || !ownerHasTheFloor(chat, invitations);
  const maySpeak = addressed && !isCapped(chat, now) && !isStopped(move);
  const { spoke, answered, question } = await makeMove(tx, { ...setting, turn, maySpeak }, move);
  // Taken after the answer is recorded, so that only an answer given since then is later than it.
  const doneAt = tx.clock.now();
  await markRead(tx, setting, turn, edit && !answered ? edit.readAt : doneAt);
  if (move.type === "wait") return chat;
  return {
    ...chat,
    repliedAt: now,
    ...(spoke && { answerTimes: [...answersWithin(chat, now, DAY), now.getTime()] }),
    ...(answered && { answerSentAt: turn.sentAt }),
    ...(question !== undefined && { question, askedAt: question && doneAt }),
  };
}

/** Reads and answers what waits in a locked chat. One transaction holds it all, so a crash loses nothing. */
export async function answerChat(tx: Context, number: HeardOn, due: Chat): Promise<void> {
  let chat = due;
  for (const turn of await takeTurns(tx, chat)) chat = await answerTurn(tx, number, chat, turn);
  const { id, numberId, phone, ...state } = chat;
  await tx.db
    .update(chats)
    .set({ ...state, dueAt: null })
    .where(eq(chats.id, id));
}
