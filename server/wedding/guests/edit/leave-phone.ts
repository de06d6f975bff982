import { and, eq, inArray, sql } from "drizzle-orm";
import { isForAnyOf } from "#server/messaging/outbox/messages/addressees";
import { leaveSharedMessages } from "#server/messaging/outbox/messages/share-messages";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { guests, inheritedLinks } from "#shared/schema/guests";
import { guestsOnPhone, PHONE_MATES } from "../shared-phones.ts";

/**
 * Call it before deleting guests or changing their phone. Whoever stays on a phone that they shared
 * keeps its messages, its one charge and the link that it was sent. It gives the ids of those who
 * stay, whose waiting messages must be written again.
 */
export async function leavePhones(tx: Context, guestIds: string[]): Promise<string[]> {
  const leaving = isAnyOf(guests.id, guestIds);
  const sharers = await tx.db
    .select()
    .from(guests)
    .where(and(leaving, sql`exists (select from ${PHONE_MATES})`));
  if (sharers.length === 0) return [];
  await leaveSharedMessages(tx, isForAnyOf(guestIds), leaving);

  const leaverIds = new Set(guestIds);
  const stayingIds = new Set<string>();
  for (const leaver of sharers) {
    const staying = (await guestsOnPhone(tx, leaver)).filter(({ id }) => !leaverIds.has(id));
    for (const { id } of staying) stayingIds.add(id);
    const heir = staying.find(({ reserve }) => !reserve);
    if (!heir) continue;
    await tx.db
      .update(inheritedLinks)
      .set({ guestId: heir.id })
      .where(eq(inheritedLinks.guestId, leaver.id));
    await tx.db.insert(inheritedLinks).values({ token: leaver.token, guestId: heir.id });
    if (leaver.linkPayment === "paid" || leaver.linkPayment === "covered") {
      const hasNoCharge = inArray(guests.linkPayment, ["due", "covered"]);
      await tx.db
        .update(guests)
        .set({ linkPayment: leaver.linkPayment })
        .where(and(eq(guests.id, heir.id), hasNoCharge));
    }
  }
  return [...stayingIds];
}
