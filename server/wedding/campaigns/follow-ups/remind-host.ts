import { and, count, eq } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { isQuiet, limitsInForce } from "#server/messaging/outbox/pacing/limits";
import type { Context } from "#server/platform/context";
import { countOf, MESSAGES } from "#shared/basics/plural";
import type { Event } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { expiryOf } from "../compose/message-expiry.ts";
import type { FollowUp } from "./queue-follow-up.ts";

/**
 * Tells each inviter, from a system number and once a round, that timed messages wait to be sent by
 * hand. In the quiet hours it does nothing, and a later run tells them.
 */
export async function remindHostToSend(
  tx: Context,
  event: Event,
  { kind, round }: FollowUp,
): Promise<void> {
  const senders = await tx.db
    .select({ senderId: outbox.hostId, waiting: count() })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, event.id),
        eq(outbox.kind, kind),
        eq(outbox.status, "queued"),
        eq(outbox.byHand, true),
      ),
    )
    .groupBy(outbox.hostId);
  if (senders.length === 0 || isQuiet(await limitsInForce(tx), tx.clock.now(), event.zone)) return;
  for (const { senderId, waiting } of senders) {
    const { id, phone, phoneVerifiedAt } = await getAccount(tx, senderId ?? event.hostId);
    if (!phone || !phoneVerifiedAt) continue;

    const list = `${tx.config.PUBLIC_URL}/dashboard/events/${event.id}/send/by-hand`;
    await queueMessages(tx, null, [
      {
        kind: "notice",
        phone,
        text: `بانتظارك ${countOf(waiting, MESSAGES)} لمدعوّي «${event.title}» لترسلها بنفسك:\n${list}`,
        eventId: event.id,
        onceKey: `by-hand:${event.id}:${round}${id === event.hostId ? "" : `:${id}`}`,
        expiresAt: expiryOf(kind, event),
      },
    ]);
  }
}
