import { and, eq, isNotNull } from "drizzle-orm";
import { DAY } from "../../shared/dates.ts";
import { type Chat, chats, heardMessages, keywordAnswers } from "../../shared/schema/replies.ts";
import { isAnyOf } from "../platform/bulk.ts";
import type { Context } from "../platform/context.ts";
import type { HeardOn } from "../whatsapp/signals.ts";
import { findInvitations, ownerHasTheFloor } from "./find-invitations.ts";
import { SEAL_PURPOSE } from "./hear-message.ts";
import { interpretTurn, type Move, type Turn } from "./interpret-turn.ts";
import { makeMove } from "./make-move.ts";
import { answersWithin, isCapped } from "./say.ts";

/** Takes the waiting messages, wiping their text. Quoting another invitation begins a new turn. */
async function takeTurns(tx: Context, chat: Chat): Promise<Turn[]> {
  const waiting = and(eq(heardMessages.chatId, chat.id), isNotNull(heardMessages.sealed));
  const messages = await tx.db
    .select()
    .from(heardMessages)
    .where(waiting)
    .orderBy(heardMessages.sentAt, heardMessages.position);
  await tx.db.update(heardMessages).set({ sealed: null }).where(waiting);

  const turns: Turn[] = [];
  for (const { sealed, quotedGuestId, quotesAnswer, sentAt } of messages) {
    const last = turns.at(-1);
    const continues =
      last && (!quotedGuestId || !last.quotedGuestId || quotedGuestId === last.quotedGuestId);
    const earlier = continues ? turns.pop() : undefined;
    turns.push({
      texts: [...(earlier?.texts ?? []), tx.secrets.open(SEAL_PURPOSE, sealed ?? "")],
      quotedGuestId: quotedGuestId ?? earlier?.quotedGuestId ?? null,
      quotesAnswer: quotesAnswer || (earlier?.quotesAnswer ?? false),
      sentAt,
    });
  }
  return turns;
}

function isStopped(move: Move): boolean {
  if (move.type === "choose") return move.among.every(({ stopped }) => stopped);
  return "to" in move && move.to.stopped;
}

/** Gives the chat as it stands after the turn. */
async function answerTurn(tx: Context, number: HeardOn, chat: Chat, turn: Turn): Promise<Chat> {
  const now = tx.clock.now();
  const invitations = await findInvitations(tx, number, chat.phone);
  const eventIds = invitations.map(({ event }) => event.id);
  const keywords = await tx.db
    .select()
    .from(keywordAnswers)
    .where(isAnyOf(keywordAnswers.eventId, eventIds));
  const setting = { chat, invitations, keywords, now };
  const move = interpretTurn(turn, setting);
  if (move.type === "wait") return chat;

  const addressed =
    turn.quotedGuestId !== null || turn.quotesAnswer || !ownerHasTheFloor(chat, invitations);
  const maySpeak = addressed && !isCapped(chat, now) && !isStopped(move);
  const { spoke, answered, question } = await makeMove(tx, { ...setting, turn, maySpeak }, move);
  return {
    ...chat,
    repliedAt: now,
    ...(spoke && { answerTimes: [...answersWithin(chat, now, DAY), now.getTime()] }),
    ...(answered && { answerSentAt: turn.sentAt }),
    ...(question !== undefined && { question, askedAt: question && tx.clock.now() }),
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
