import { and, eq, isNotNull, min } from "drizzle-orm";
import type { IncomingMessage } from "#server/messaging/manager/channel";
import type { HeardOn } from "#server/messaging/manager/signals";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { wake } from "#server/platform/live";
import { stripInvisible } from "#shared/basics/arabic";
import { later, SECOND } from "#shared/basics/dates";
import { type Chat, chats, type HeardMessage, heardMessages } from "#shared/schema/replies";
import { phaseOf } from "#shared/wedding/event-rules";
import { findLinkCode } from "#shared/wedding/open-link";
import { applyEdit, findHeardMessage } from "./apply-edit.ts";
import { findInvitations, findOwnMessage, ownerHasTakenOver } from "./find-invitations.ts";
import { setReactionInInbox } from "./inbox.ts";
import { applyOptRequest, readOptRequest } from "./stop-and-resume.ts";

export const CHATS_TOPIC = "replies:due";
export const SEAL_PURPOSE = "heard message";

/** Messages are read `PAUSE` after the last of them, or `LONGEST_WAIT` after the first. */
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

/** False when a message with this id was stored before. */
async function storeOnce(
  tx: Context,
  chat: Chat,
  { id, at }: Pick<IncomingMessage, "id" | "at">,
  details: Partial<HeardMessage> = { ignored: true },
): Promise<boolean> {
  const row = { chatId: chat.id, wireId: id, sentAt: at, heardAt: tx.clock.now() };
  const { rowCount } = await tx.db
    .insert(heardMessages)
    .values({ ...row, quotesAnswer: false, ...details })
    .onConflictDoNothing();
  return rowCount === 1;
}

/**
 * Stores a guest's message, to be read after a pause together with any that follow.
 * A stranger's message leaves no trace. A request to stop or to resume takes effect at once.
 */
export async function receiveMessage(
  ctx: Context,
  { number, message }: { number: HeardOn; message: IncomingMessage },
): Promise<void> {
  // Only a new message of the owner's takes the chat over.
  if (message.fromOwner && (message.editOf || message.reaction)) return;
  // A request for an invitation is no reply, even when its code has been renewed since.
  if (!message.fromOwner && findLinkCode(message.text)) return;
  const named = message.quotedId ? await findOwnMessage(ctx, number, message.quotedId) : undefined;
  const phone = message.phone ?? named?.phone;
  if (!phone) return;
  const invitations = await findInvitations(ctx, number, phone);
  if (invitations.length === 0) return;

  const quoted = named?.phone === phone ? named : undefined;
  const about = invitations.find(({ guest }) => guest.id === quoted?.guestId);
  const words = message.button ? BUTTON_WORDS[message.button] : message.text;
  const text = stripInvisible(words.slice(0, MAX_KEPT_LENGTH));
  if (message.reaction) {
    const { quotedId } = message;
    if (!about || !quotedId) return;
    if (["cancelled", "finished"].includes(phaseOf(about.event, ctx.clock.now()))) return;
    return inTransaction(ctx, async (tx) => {
      const chat = await lockChat(tx, number.id, phone);
      if (await storeOnce(tx, chat, message))
        await setReactionInInbox(tx, chat, about, { id: quotedId, text });
    });
  }

  const request = message.fromOwner ? undefined : readOptRequest(text, invitations);
  // It answers something that the host once wrote themselves, or a deleted guest's invitation.
  const aboutSomethingElse = quoted
    ? quoted.kind !== "answer" && !about
    : message.quotedId !== undefined && number.hostId !== null;

  await inTransaction(ctx, async (tx) => {
    const { editOf, fromOwner, at } = message;
    const chat = await lockChat(tx, number.id, phone);
    const sealed = request ? null : tx.secrets.seal(SEAL_PURPOSE, text);
    if (editOf && editOf !== message.id && !(await storeOnce(tx, chat, message))) return;
    const original = editOf && (await findHeardMessage(tx, chat, editOf));
    if (original) {
      if (await applyEdit(tx, original, { text, sealed, at })) await readAfterPause(tx, chat);
      if (request)
        await applyOptRequest(tx, request, { chat, invitations }, original.quotedGuestId);
      return;
    }

    const addressed = quoted !== undefined || !ownerHasTakenOver(chat, invitations);
    const ignored = fromOwner || !addressed || aboutSomethingElse;
    // An edit whose original never came takes its id, so that the original cannot undo it later.
    const heard = { id: editOf ?? message.id, at };
    const isNew = await storeOnce(tx, chat, heard, {
      ignored,
      sealed: ignored ? null : sealed,
      quotedGuestId: quoted?.guestId,
      quotesAnswer: quoted?.kind === "answer",
      editedAt: editOf ? at : null,
    });
    if (!isNew) return;

    if (request) await applyOptRequest(tx, request, { chat, invitations }, quoted?.guestId);
    else if (!ignored) await readAfterPause(tx, chat);
    if (fromOwner)
      await tx.db.update(chats).set({ ownerTypedAt: tx.clock.now() }).where(eq(chats.id, chat.id));
  });
}
