import { and, eq, type SQL, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { guests } from "#shared/schema/guests";
import { outbox, sharedMessages } from "#shared/schema/outbox";
import { SHARING } from "./addressees.ts";

/** One of the guests that a shared message speaks to. */
export type Addressee = Omit<typeof sharedMessages.$inferSelect, "messageId">;

/** Records whom each of these messages speaks to. The caller has inserted or locked them. */
export async function storeAddressees(
  tx: Context,
  messages: { id: string; addressees?: Addressee[] }[],
): Promise<void> {
  const rows = messages.flatMap(({ id, addressees = [] }) =>
    addressees.map((addressee) => ({ ...addressee, messageId: id })),
  );
  if (rows.length === 0) return;
  await tx.db.execute(sql`${insertMany(sharedMessages, rows)}
    on conflict (message_id, guest_id) do update set fields = excluded.fields`);
}

/**
 * Takes guests off the shared messages that `which` picks, and gives the ids of those that changed.
 * `leaving` is a condition on `shared_messages` and `guests`. A message that all would leave stays
 * as it is, for the caller to cancel as any other. What still waits must then be written again.
 */
export async function leaveSharedMessages(
  tx: Context,
  which: SQL | undefined,
  leaving: SQL | undefined,
): Promise<string[]> {
  const rows = await tx.db
    .select({ shared: sharedMessages, leaves: sql<boolean>`(${leaving}) is true` })
    .from(outbox)
    .innerJoin(sharedMessages, SHARING)
    .innerJoin(guests, eq(guests.id, sharedMessages.guestId))
    .where(which)
    .orderBy(outbox.position, guests.position)
    .for("no key update", { of: outbox });
  const changed: string[] = [];
  for (const [id, people] of Map.groupBy(rows, ({ shared }) => shared.messageId)) {
    const leaverIds = people.filter(({ leaves }) => leaves).map(({ shared }) => shared.guestId);
    const first = people.find(({ leaves }) => !leaves)?.shared;
    if (!first || leaverIds.length === 0) continue;
    await tx.db
      .delete(sharedMessages)
      .where(and(eq(sharedMessages.messageId, id), isAnyOf(sharedMessages.guestId, leaverIds)));
    await tx.db
      .update(outbox)
      .set({ guestId: first.guestId, campaignId: first.campaignId })
      .where(and(eq(outbox.id, id), isAnyOf(outbox.guestId, leaverIds)));
    changed.push(id);
  }
  return changed;
}
