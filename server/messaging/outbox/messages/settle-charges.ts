import { and, eq, notInArray, sql } from "drizzle-orm";
import {
  chargeInstead,
  hasCharge,
  refundInvitations,
} from "#server/ledger/quota/invitation-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { type Message, outbox } from "#shared/schema/outbox";

/**
 * Refunds invitations that will never arrive. A free one that went to the same phone on the strength
 * of such a charge, a repeat or another person's, takes the charge over with its allowance.
 */
export async function settleCharges(
  tx: Context,
  payerId: string,
  stopped: Message[],
): Promise<void> {
  const refundedIds = new Set(
    await refundInvitations(
      tx,
      payerId,
      stopped.map(({ id }) => id),
    ),
  );
  const refunded = stopped.filter(({ id }) => refundedIds.has(id));
  for (const [eventId, own] of Map.groupBy(refunded, (message) => message.eventId)) {
    if (!eventId) continue;
    const byPhone = new Map(own.map((message) => [message.phone, message]));
    const heirs = await findUnpaid(tx, eventId, [...byPhone.keys()]);
    if (heirs.length === 0) continue;
    await chargeInstead(
      tx,
      payerId,
      heirs.map(({ id }) => id),
    );
    for (const { id, phone } of heirs) {
      const allowanceOf = byPhone.get(phone)?.allowanceOf;
      if (allowanceOf) await tx.db.update(outbox).set({ allowanceOf }).where(eq(outbox.id, id));
    }
  }
}

/** The first invitation that stands on each of these phones, where none of them was charged. */
async function findUnpaid(
  tx: Context,
  eventId: string,
  phones: string[],
): Promise<Pick<Message, "id" | "phone">[]> {
  const standing = await tx.db
    .select({ id: outbox.id, phone: outbox.phone, isPaid: hasCharge(sql`outbox.id`) })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, eventId),
        eq(outbox.kind, "invitation"),
        isAnyOf(outbox.phone, phones),
        notInArray(outbox.status, ["failed", "cancelled"]),
      ),
    )
    .orderBy(outbox.position);
  return [...Map.groupBy(standing, ({ phone }) => phone).values()].flatMap((own) =>
    own.some(({ isPaid }) => isPaid) ? [] : own.slice(0, 1),
  );
}
