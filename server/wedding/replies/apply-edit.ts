import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type Chat, type HeardMessage, heardMessages } from "#shared/schema/replies";
import { rewriteInInbox } from "./inbox.ts";

export async function findHeardMessage(
  tx: Context,
  chat: Chat,
  wireId: string,
): Promise<HeardMessage | undefined> {
  const [message] = await tx.db
    .select()
    .from(heardMessages)
    .where(and(eq(heardMessages.chatId, chat.id), eq(heardMessages.wireId, wireId)));
  return message;
}

/**
 * Puts an edit's text in place of the original's, and tells whether it now waits to be read.
 * `sealed` is null for a stop, which leaves nothing to read.
 */
export async function applyEdit(
  tx: Context,
  original: HeardMessage,
  { text, sealed, at }: { text: string; sealed: string | null; at: Date },
): Promise<boolean> {
  const { chatId, wireId, ignored, editedAt, readAt } = original;
  if (ignored || (editedAt && at < editedAt)) return false;
  await tx.db
    .update(heardMessages)
    // An unread message keeps its place among those around it.
    .set({ sealed, editedAt: at, ...(readAt && { sentAt: at, heardAt: tx.clock.now() }) })
    .where(and(eq(heardMessages.chatId, chatId), eq(heardMessages.wireId, wireId)));
  await rewriteInInbox(tx, chatId, { id: wireId, text });
  return sealed !== null;
}
