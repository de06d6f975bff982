import { and, eq } from "drizzle-orm";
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
 * Tells the host, from a system number and once a round, that timed messages wait to be sent by
 * hand. In the quiet hours it does nothing, and a later run tells them.
 */
export async function remindHostToSend(
  tx: Context,
  event: Event,
  { kind, round }: FollowUp,
): Promise<void> {
  const waiting = await tx.db.$count(
    outbox,
    and(
      eq(outbox.eventId, event.id),
      eq(outbox.kind, kind),
      eq(outbox.status, "queued"),
      eq(outbox.byHand, true),
    ),
  );
  if (waiting === 0 || isQuiet(await limitsInForce(tx), tx.clock.now(), event.zone)) return;
  const { phone, phoneVerifiedAt } = await getAccount(tx, event.hostId);
  if (!phone || !phoneVerifiedAt) return;

  const list = `${tx.config.PUBLIC_URL}/dashboard/events/${event.id}/send/by-hand`;
  await queueMessages(tx, null, [
    {
      kind: "notice",
      phone,
      text: `بانتظارك ${countOf(waiting, MESSAGES)} لمدعوّي «${event.title}» لترسلها بنفسك:\n${list}`,
      eventId: event.id,
      onceKey: `by-hand:${event.id}:${round}`,
      expiresAt: expiryOf(kind, event),
    },
  ]);
}
