import { and, eq, sql } from "drizzle-orm";
import { batched } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent, accessEventOf, guestIsVisible } from "#server/wedding/events/access-event";
import { announceToInviter } from "#server/wedding/events/announce-to-cohosts";
import type { GuestMessage, InboxReason } from "#shared/replies/conversation";
import type { List, Paging } from "#shared/routes/fields";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { type Chat, inboxReplies } from "#shared/schema/replies";

const MAX_LENGTH = 1000;
const MAX_MESSAGES = 50;

interface Invited {
  event: Event;
  guest: Guest;
}

type InboxReply = typeof inboxReplies.$inferSelect;

/** The columns that hold these messages. Only the last of a long run are kept. */
function contentOf(all: GuestMessage[]): Pick<InboxReply, "messages" | "text"> {
  const messages: GuestMessage[] = [];
  let room = MAX_LENGTH;
  for (const { id, text } of all.slice(-MAX_MESSAGES).toReversed()) {
    if (room <= 0) break;
    messages.unshift({ id, text: text.trim().slice(-room).toWellFormed() });
    room -= text.trim().length + 1;
  }
  return { messages, text: messages.flatMap(({ text }) => text || []).join("\n") };
}

function messagesOf(reply: InboxReply | undefined): GuestMessage[] {
  if (!reply || reply.reason === "reaction") return [];
  return reply.messages ?? [{ id: "", text: reply.text }];
}

/** A guest's further words are added to those that already wait, and replace a reaction. */
export async function addToInbox(
  tx: Context,
  chat: Chat,
  { event, guest }: Invited,
  entry: { reason: InboxReason; messages: GuestMessage[]; askedSeats?: number },
): Promise<void> {
  const [waiting] = await tx.db
    .select()
    .from(inboxReplies)
    .where(eq(inboxReplies.guestId, guest.id))
    .for("update");
  const byId = new Map([...messagesOf(waiting), ...entry.messages].map((each) => [each.id, each]));
  const latest = {
    ...entry,
    ...contentOf([...byId.values()]),
    chatId: chat.id,
    receivedAt: tx.clock.now(),
  };
  await tx.db
    .insert(inboxReplies)
    .values({ ...latest, eventId: event.id, guestId: guest.id })
    .onConflictDoUpdate({ target: inboxReplies.guestId, set: latest });
  announce(tx, event.hostId, "replies");
  announceToInviter(tx, guest, "replies");
}

/** Shows an edited message's new text wherever the old one waits. */
export async function rewriteInInbox(
  tx: Context,
  chatId: string,
  edited: GuestMessage,
): Promise<void> {
  const waiting = await tx.db
    .select({ reply: inboxReplies, hostId: events.hostId, inviterId: guests.inviterId })
    .from(inboxReplies)
    .innerJoin(events, eq(events.id, inboxReplies.eventId))
    .innerJoin(guests, eq(guests.id, inboxReplies.guestId))
    .where(eq(inboxReplies.chatId, chatId))
    .for("update", { of: inboxReplies });
  for (const { reply, hostId, inviterId } of waiting) {
    const messages = messagesOf(reply);
    const index = messages.findIndex(({ id }) => id === edited.id);
    if (index < 0) continue;
    await tx.db
      .update(inboxReplies)
      .set(contentOf(messages.with(index, edited)))
      .where(eq(inboxReplies.id, reply.id));
    announce(tx, hostId, "replies");
    announceToInviter(tx, { inviterId }, "replies");
  }
}

/**
 * `reaction.id` is that of our message, and an empty text takes the reaction back. Whatever else
 * waits from this guest matters more, and is left as it is.
 */
export async function setReactionInInbox(
  tx: Context,
  chat: Chat,
  { event, guest }: Invited,
  reaction: GuestMessage,
): Promise<void> {
  const isReaction = eq(inboxReplies.reason, "reaction");
  if (reaction.text) {
    const latest = { ...contentOf([reaction]), chatId: chat.id, receivedAt: tx.clock.now() };
    await tx.db
      .insert(inboxReplies)
      .values({ ...latest, reason: "reaction", eventId: event.id, guestId: guest.id })
      .onConflictDoUpdate({ target: inboxReplies.guestId, set: latest, setWhere: isReaction });
  } else {
    const toSameMessage = sql`${inboxReplies.messages} -> 0 ->> 'id' = ${reaction.id}`;
    await tx.db
      .delete(inboxReplies)
      .where(and(eq(inboxReplies.guestId, guest.id), isReaction, toSameMessage));
  }
  announce(tx, event.hostId, "replies");
  announceToInviter(tx, guest, "replies");
}

const deleteReplyOf = batched("delete_inbox_reply", { guestId: guests.id }, (_db, calls) => ({
  text: sql`delete from ${inboxReplies} using ${calls.table}
    where ${inboxReplies.guestId} = ${calls.args.guestId} returning ${calls.number}`,
}));

/** A clear answer, however it came, leaves nothing for the host to decide. */
export async function clearInbox(ctx: Context, { event, guest }: Invited): Promise<void> {
  const deleted = await deleteReplyOf(ctx.db, { guestId: guest.id });
  if (deleted.length === 0) return;
  announce(ctx, event.hostId, "replies");
  announceToInviter(ctx, guest, "replies");
}

export async function listInbox(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<InboxReply & { guest: Guest }>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const visible = and(
    eq(inboxReplies.eventId, eventId),
    guestIsVisible(access, inboxReplies.guestId),
  );
  const rows = await ctx.db
    .select({ reply: inboxReplies, guest: guests })
    .from(inboxReplies)
    .innerJoin(guests, eq(guests.id, inboxReplies.guestId))
    .where(visible)
    .orderBy(inboxReplies.receivedAt, inboxReplies.id)
    .limit(limit)
    .offset(offset);
  return {
    items: rows.map(({ reply, guest }) => ({ ...reply, guest })),
    total: await ctx.db.$count(inboxReplies, visible),
  };
}

/** Another host's reply answers 404, as does one that was resolved while this waited for its lock. */
export async function lockReply(
  tx: Context,
  actorId: string,
  replyId: string,
): Promise<Invited & { reply: InboxReply }> {
  const missing = "لم يعد هذا الرد ينتظرك. ربما حُسم قبل قليل.";
  const access = await accessEventOf(tx, actorId, inboxReplies, replyId, {
    cohosts: true,
    missing,
  });
  const rows = await tx.db
    .select({ reply: inboxReplies, guest: guests })
    .from(inboxReplies)
    .innerJoin(guests, eq(guests.id, inboxReplies.guestId))
    .where(and(eq(inboxReplies.id, replyId), access.visibleGuests))
    .for("update", { of: inboxReplies });
  return { ...found(rows, missing), event: access.event };
}
