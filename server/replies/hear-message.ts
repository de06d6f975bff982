import { and, eq, isNotNull, min } from "drizzle-orm";
import { stripInvisible } from "../../shared/arabic.ts";
import { later, SECOND } from "../../shared/dates.ts";
import { readReply } from "../../shared/replies/read-reply.ts";
import { type Chat, chats, heardMessages } from "../../shared/schema/replies.ts";
import { optOut } from "../outbox/opt-outs.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { only } from "../platform/database.ts";
import { wake } from "../platform/live.ts";
import type { IncomingMessage } from "../whatsapp/channel.ts";
import type { HeardOn } from "../whatsapp/signals.ts";
import { findInvitations, findOwnMessage, ownerHasTheFloor } from "./find-invitations.ts";

export const CHATS_TOPIC = "replies:due";
export const SEAL_PURPOSE = "heard message";

/** How long we wait for the guest's next message, and how long at most for them to pause. */
export const PAUSE = 2 * SECOND;
const LONGEST_WAIT = 10 * SECOND;

const MAX_KEPT_LENGTH = 1000;
const BUTTON_WORDS = { accept: "سأحضر", decline: "لن أحضر" };

async function lockChat(tx: Context, numberId: string, phone: string): Promise<Chat> {
  return only(
    await tx.db
      .insert(chats)
      .values({ numberId, phone })
      .onConflictDoUpdate({ target: [chats.numberId, chats.phone], set: { phone } })
      .returning(),
  );
}

async function readAfterPause(tx: Context, chat: Chat): Promise<void> {
  const now = tx.clock.now();
  const { since } = only(
    await tx.db
      .select({ since: min(heardMessages.heardAt) })
      .from(heardMessages)
      .where(and(eq(heardMessages.chatId, chat.id), isNotNull(heardMessages.sealed))),
  );
  const dueAt = new Date(Math.min(+later(now, PAUSE), +later(since ?? now, LONGEST_WAIT)));
  await tx.db.update(chats).set({ dueAt }).where(eq(chats.id, chat.id));
  wake(tx, CHATS_TOPIC);
}

/**
 * Decides whether a message is ours to hear, and if so holds it to be read with any that follow.
 * A stranger's message leaves no trace. A stop takes effect at once, and is never answered.
 */
export async function hearMessage(
  ctx: Context,
  { number, message }: { number: HeardOn; message: IncomingMessage },
): Promise<void> {
  const named = message.quotedId ? await findOwnMessage(ctx, number, message.quotedId) : undefined;
  const phone = message.phone ?? named?.phone;
  if (!phone) return;
  const invitations = await findInvitations(ctx, number, phone);
  if (invitations.length === 0) return;

  const quoted = named?.phone === phone ? named : undefined;
  const about = invitations.filter(({ guest }) => guest.id === quoted?.guestId);
  const words = message.button ? BUTTON_WORDS[message.button] : message.text;
  const text = stripInvisible(words.slice(0, MAX_KEPT_LENGTH));
  const stop = !message.fromOwner && readReply(text).stop;
  // It answers something that the host once wrote themselves, or a deleted guest's invitation.
  const aboutSomethingElse = quoted
    ? quoted.kind !== "answer" && about.length === 0
    : message.quotedId !== undefined && number.hostId !== null;

  await inTransaction(ctx, async (tx) => {
    const now = tx.clock.now();
    const chat = await lockChat(tx, number.id, phone);
    const addressed = quoted !== undefined || !ownerHasTheFloor(chat, invitations);
    const toRead = addressed && !message.fromOwner && !stop && !aboutSomethingElse;
    const fresh = await tx.db
      .insert(heardMessages)
      .values({
        chatId: chat.id,
        wireId: message.id,
        sealed: toRead ? tx.secrets.seal(SEAL_PURPOSE, text) : null,
        quotedGuestId: quoted?.guestId,
        quotesAnswer: quoted?.kind === "answer",
        sentAt: message.at,
        heardAt: now,
      })
      .onConflictDoNothing()
      .returning({ wireId: heardMessages.wireId });
    if (fresh.length === 0) return;

    if (toRead) await readAfterPause(tx, chat);
    if (message.fromOwner)
      await tx.db.update(chats).set({ ownerTypedAt: now }).where(eq(chats.id, chat.id));
    if (!stop) return;
    const hostIds = (about.length > 0 ? about : invitations).map(({ event }) => event.hostId);
    for (const hostId of new Set(hostIds)) await optOut(tx, hostId, phone);
  });
}
