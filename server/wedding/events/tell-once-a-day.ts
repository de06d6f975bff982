import { getAccount } from "#server/accounts/get-account";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { DAY, dayOf, later } from "#shared/basics/dates";

interface Notice {
  /** Only the day's first notice with this key is sent. */
  key: string;
  text: string;
  /** The screen that the notice links to. */
  path: string;
  eventId?: string;
}

/** Writes to a host from the platform, if they have a phone. */
export async function tellOnceADay(tx: Context, hostId: string, notice: Notice): Promise<void> {
  const { phone } = await getAccount(tx, hostId);
  if (!phone) return;
  const now = tx.clock.now();
  const { BRAND_NAME, PUBLIC_URL } = tx.config;
  await queueMessages(tx, null, [
    {
      kind: "notice",
      phone,
      text: `${BRAND_NAME}: ${notice.text}\n${PUBLIC_URL}${notice.path}`,
      eventId: notice.eventId,
      onceKey: `${notice.key}:${dayOf(now)}`,
      expiresAt: later(now, DAY),
    },
  ]);
}
