import { getAccount } from "#server/accounts/get-account";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { DAY, dayOf, later } from "#shared/basics/dates";

/** At most once a day for an event. */
export async function tellHostOfNoQuota(
  tx: Context,
  { event, payerId }: EventAccess,
): Promise<void> {
  const { phone } = await getAccount(tx, payerId);
  if (!phone) return;
  const now = tx.clock.now();
  const { BRAND_NAME, PUBLIC_URL } = tx.config;
  await queueMessages(tx, null, [
    {
      kind: "notice",
      phone,
      text: `${BRAND_NAME}: وصلنا طلب دعوة من رابط العائلة لمناسبة «${event.title}»، ورصيدك انتهى. نرسلها متى توفّر الرصيد.\n${PUBLIC_URL}/dashboard/events/${event.id}`,
      onceKey: `open-link-quota:${event.id}:${dayOf(now)}`,
      expiresAt: later(now, DAY),
    },
  ]);
}
