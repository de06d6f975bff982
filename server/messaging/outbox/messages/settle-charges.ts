import { and, eq, notInArray, sql } from "drizzle-orm";
import {
  chargeInstead,
  hasCharge,
  refundInvitations,
} from "#server/ledger/quota/invitation-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { type Message, outbox } from "#shared/schema/outbox";
import { keepUsedLinks, phonesWithPaidLink } from "./link-charges.ts";

/**
 * Refunds invitations that will never arrive. A free one that went to the same phone on the strength
 * of such a charge, a repeat or another person's, takes the charge over with its allowance. Where
 * there is none, so does a link that is already in a guest's hands.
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
    const standing = await findStanding(tx, eventId, [...byPhone.keys()]);
    const withPaidLink = await phonesWithPaidLink(tx, eventId, [...standing.keys()]);
    const heirs = [...standing].flatMap(([phone, invitations]) =>
      withPaidLink.has(phone) || invitations.some(({ isPaid }) => isPaid)
        ? []
        : invitations.slice(0, 1),
    );
    await chargeInstead(
      tx,
      payerId,
      heirs.map(({ id }) => id),
    );
    for (const { id, phone } of heirs) {
      const allowanceOf = byPhone.get(phone)?.allowanceOf;
      if (allowanceOf) await tx.db.update(outbox).set({ allowanceOf }).where(eq(outbox.id, id));
    }
    const leftWithNone = new Map([...byPhone].filter(([phone]) => !standing.has(phone)));
    await keepUsedLinks(tx, { payerId, eventId }, leftWithNone);
  }
}

/** The invitations that stand on each of these phones, oldest first. */
async function findStanding(
  tx: Context,
  eventId: string,
  phones: string[],
): Promise<Map<string, { id: string; phone: string; isPaid: boolean }[]>> {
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
  return Map.groupBy(standing, ({ phone }) => phone);
}
