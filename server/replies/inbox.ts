import { and, eq, sql } from "drizzle-orm";
import type { InboxReason } from "../../shared/replies/conversation.ts";
import type { List, Paging } from "../../shared/routes/fields.ts";
import { type Event, events } from "../../shared/schema/events.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import { type Chat, inboxReplies } from "../../shared/schema/replies.ts";
import { getEvent } from "../events/get-event.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { found } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";

const MAX_LENGTH = 1000;

interface Invited {
  event: Event;
  guest: Guest;
}

type InboxReply = typeof inboxReplies.$inferSelect;

/** A guest's further words are added to those that already wait. */
export async function fileReply(
  ctx: Context,
  chat: Chat,
  { event, guest }: Invited,
  { reason, words, askedSeats }: { reason: InboxReason; words: string; askedSeats?: number },
): Promise<void> {
  const text = words.trim().slice(-MAX_LENGTH).toWellFormed();
  const latest = { chatId: chat.id, reason, askedSeats, receivedAt: ctx.clock.now() };
  await ctx.db
    .insert(inboxReplies)
    .values({ ...latest, eventId: event.id, guestId: guest.id, text })
    .onConflictDoUpdate({
      target: inboxReplies.guestId,
      set: {
        ...latest,
        text: sql`right(btrim(${inboxReplies.text} || chr(10) || ${text}, chr(10)), ${MAX_LENGTH})`,
      },
    });
  announce(ctx, event.hostId, "replies");
}

const deleteReplyOf = prepared((db) =>
  db
    .delete(inboxReplies)
    .where(eq(inboxReplies.guestId, sql.placeholder("guestId")))
    .prepare("delete_inbox_reply"),
);

/** A clear answer, however it came, leaves nothing to settle. */
export async function clearInbox(ctx: Context, { event, guest }: Invited): Promise<void> {
  const { rowCount } = await deleteReplyOf(ctx.db).execute({ guestId: guest.id });
  if (rowCount) announce(ctx, event.hostId, "replies");
}

export async function listInbox(
  ctx: Context,
  hostId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<InboxReply & { guest: Guest }>> {
  await getEvent(ctx, hostId, eventId);
  const ofEvent = eq(inboxReplies.eventId, eventId);
  const rows = await ctx.db
    .select({ reply: inboxReplies, guest: guests })
    .from(inboxReplies)
    .innerJoin(guests, eq(guests.id, inboxReplies.guestId))
    .where(ofEvent)
    .orderBy(inboxReplies.receivedAt, inboxReplies.id)
    .limit(limit)
    .offset(offset);
  return {
    items: rows.map(({ reply, guest }) => ({ ...reply, guest })),
    total: await ctx.db.$count(inboxReplies, ofEvent),
  };
}

/** Another host's reply answers 404, as does one that was settled while this waited for its lock. */
export async function lockReply(
  tx: Context,
  hostId: string,
  replyId: string,
): Promise<Invited & { reply: InboxReply }> {
  return found(
    await tx.db
      .select({ reply: inboxReplies, guest: guests, event: events })
      .from(inboxReplies)
      .innerJoin(guests, eq(guests.id, inboxReplies.guestId))
      .innerJoin(events, eq(events.id, inboxReplies.eventId))
      .where(and(eq(inboxReplies.id, replyId), eq(events.hostId, hostId)))
      .for("update", { of: inboxReplies }),
    "لم يعد هذا الرد ينتظرك. ربما حُسم قبل قليل.",
  );
}
