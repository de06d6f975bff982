import { and, eq, isNull } from "drizzle-orm";
import { cancelMessages } from "#server/messaging/outbox/messages/cancel-messages";
import { freeOnceKey } from "#server/messaging/outbox/messages/edit-messages";
import { failRestored } from "#server/messaging/outbox/messages/fail-restored";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { restoreInvitation } from "#server/wedding/guests/edit/restore-invitation";
import { type Message, outbox } from "#shared/schema/outbox";

const PREFIX = "repeat:";

/** The `onceKey` of a repeat: a message resent because the original is `unknown`, or at its guest's request. */
export function repeatKey(originalId: string): string {
  return PREFIX + originalId;
}

export function isRepeat({ onceKey }: Pick<Message, "onceKey">): boolean {
  return onceKey?.startsWith(PREFIX) ?? false;
}

const repeatOf = batchedSelect("repeat_of", { key: outbox.onceKey }, (db, { key }) =>
  db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(eq(outbox.onceKey, key), isNull(outbox.askedOn))),
);

/** A receipt has shown that these did arrive, so a waiting repeat is dropped, unless its guest asked for it. */
export async function withdrawRepeats(tx: Context, arrived: Message[]): Promise<void> {
  for (const { id } of arrived) {
    const [repeat] = await repeatOf(tx.db, { key: repeatKey(id) });
    if (repeat) await cancelMessages(tx, [repeat.id], "withdrawn");
  }
}

/**
 * When a repeat fails or is cancelled, the original becomes the guest's invitation again. Otherwise
 * they would count as uninvited, be invited twice by the next send, and miss a cancellation.
 */
export async function restoreOriginals(tx: Context, stopped: Message[]): Promise<void> {
  for (const { id, kind, onceKey, reason } of stopped) {
    if (kind !== "invitation" || !onceKey?.startsWith(PREFIX)) continue;
    await freeOnceKey(tx, id);
    const originalId = onceKey.slice(PREFIX.length);
    await restoreInvitation(tx, { repeatId: id, originalId });
    // A free repeat has nothing to refund. This failure shows that what was paid for never arrived.
    if (reason === "not_on_whatsapp") await failRestored(tx, originalId, reason);
  }
}
