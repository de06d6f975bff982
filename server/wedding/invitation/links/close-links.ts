import { randomUUID } from "node:crypto";
import { and, desc, eq, gt, isNull, notExists, notInArray, or } from "drizzle-orm";
import { lockBalance, remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { setLinkPayment } from "#server/messaging/outbox/messages/link-charges";
import { lockHostQueue } from "#server/messaging/outbox/messages/lock-messages";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { announceToInviter } from "#server/wedding/events/announce-to-cohosts";
import { paymentOfNewLink } from "#server/wedding/guests/link-rule";
import { UNLIMITED } from "#shared/basics/domain";
import { events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";

/**
 * Call it before taking back a refunded package, and before locking the balance. Where fewer than its
 * messages are left, copied and printed links close and return their charges, until there are enough.
 * Paying again opens the same links.
 */
export async function closeLinksToRefund(
  tx: Context,
  hostId: string,
  messages: number,
): Promise<void> {
  if ((await paymentOfNewLink(tx, hostId)) === "exempt") return;
  await lockHostQueue(tx, hostId);
  const left = remaining(await lockBalance(tx, hostId));
  if (left === UNLIMITED || left >= messages) return;

  const closing = (await findClosable(tx, hostId)).slice(0, messages - left);
  if (closing.length === 0) return;
  await setLinkPayment(tx, closing.flat(), "due");
  await changeQuota(tx, {
    accountId: hostId,
    kind: "refund",
    cause: `links-closed:${randomUUID()}`,
    to({ messageQuota, messagesSent }) {
      // A shop order restarts the count at 0, so an older charge comes back as quota instead.
      const counted = Math.min(closing.length, messagesSent);
      return {
        messagesSent: messagesSent - counted,
        messageQuota: messageQuota + closing.length - counted,
      };
    },
  });
  announce(tx, hostId, "guests", "door");
  for (const guest of closing.flat()) announceToInviter(tx, guest, "guests");
}

/**
 * The holders of each charge, newest first, and those who are coming last. A charge is spent once its
 * phone has an invitation, one of its guests is in, or the event is over.
 */
async function findClosable(tx: Context, hostId: string): Promise<Guest[][]> {
  const invitation = and(
    eq(outbox.eventId, guests.eventId),
    eq(outbox.phone, guests.phone),
    eq(outbox.kind, "invitation"),
    notInArray(outbox.status, ["failed", "cancelled"]),
  );
  const rows = await tx.db
    .select({ guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .where(
      and(
        eq(events.hostId, hostId),
        isNull(events.cancelledAt),
        or(isNull(events.endsAt), gt(events.endsAt, tx.clock.now())),
        eq(guests.linkPayment, "paid"),
        notExists(tx.db.select().from(outbox).where(invitation)),
      ),
    )
    .orderBy(desc(guests.position))
    .for("no key update", { of: guests });
  const byCharge = Map.groupBy(
    rows.map(({ guest }) => guest),
    ({ id, eventId, phone }) => (phone ? `${eventId} ${phone}` : id),
  );
  const isComing = (holders: Guest[]): boolean => holders.some(({ rsvp }) => rsvp === "accepted");
  return [...byCharge.values()]
    .filter((holders) => holders.every(({ arrivedSeats }) => arrivedSeats === 0))
    .sort((one, other) => Number(isComing(one)) - Number(isComing(other)));
}
