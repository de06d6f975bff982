import { eq, lte, min } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Stop } from "#server/platform/feature";
import { WakeSignal } from "#server/platform/wake-signal";
import { later, SECOND } from "#shared/basics/dates";
import { numbers } from "#shared/schema/numbers";
import { chats } from "#shared/schema/replies";
import { answerChat } from "./answer-chat.ts";
import { CHATS_TOPIC } from "./receive-message.ts";

/** A lost notification, or another worker's crash, delays an answer by at most this. */
const LONGEST_SLEEP = 5 * SECOND;
const SHORTEST_SLEEP = 50;
const RETRY_AFTER = 30 * SECOND;

/** False when no chat is due. A chat that fails is put off, so that it blocks no other. */
async function answerNextChat(ctx: Context): Promise<boolean> {
  let chatId: string | undefined;
  try {
    await inTransaction(ctx, async (tx) => {
      const [due] = await tx.db
        .select({ chat: chats, number: { id: numbers.id, hostId: numbers.hostId } })
        .from(chats)
        .innerJoin(numbers, eq(numbers.id, chats.numberId))
        .where(lte(chats.dueAt, tx.clock.now()))
        .orderBy(chats.dueAt)
        .limit(1)
        .for("no key update", { of: chats, skipLocked: true });
      chatId = due?.chat.id;
      if (due) await answerChat(tx, due.number, due.chat);
    });
  } catch (err) {
    if (!chatId) throw err;
    ctx.log.error({ err, chatId }, "a reply could not be answered");
    await ctx.db
      .update(chats)
      .set({ dueAt: later(ctx.clock.now(), RETRY_AFTER) })
      .where(eq(chats.id, chatId));
  }
  return chatId !== undefined;
}

/** Answers one chat if any is due, and gives how long to sleep before looking again. */
async function step(ctx: Context): Promise<number> {
  try {
    if (await answerNextChat(ctx)) return 0;
    const { dueAt } = only(await ctx.db.select({ dueAt: min(chats.dueAt) }).from(chats));
    const untilDue = dueAt ? +dueAt - +ctx.clock.now() : LONGEST_SLEEP;
    return Math.min(Math.max(untilDue, SHORTEST_SLEEP), LONGEST_SLEEP);
  } catch (err) {
    ctx.log.warn({ err }, "waiting replies could not be looked up");
    return LONGEST_SLEEP;
  }
}

/** Every worker runs this. They share the chats between them through row locks. */
export async function answerDueChats(ctx: Context): Promise<Stop> {
  let stopped = false;
  const wakeSignal = new WakeSignal();
  const unsubscribe = ctx.bus.subscribe(CHATS_TOPIC, () => wakeSignal.wake());
  const running = (async () => {
    while (!stopped) {
      const sleep = await step(ctx);
      if (sleep > 0) await wakeSignal.wait(sleep);
    }
  })();
  return async () => {
    stopped = true;
    unsubscribe();
    wakeSignal.wake();
    await running;
  };
}
