import { and, eq, exists } from "drizzle-orm";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { WAITING } from "#server/messaging/outbox/pacing/queue-conditions";
import type { Context } from "#server/platform/context";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { type PauseReason, type StopReason, TROUBLES } from "#shared/messaging/numbers";
import { accounts } from "#shared/schema/accounts";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";

/**
 * Tells a host on WhatsApp that their queue has stopped, as they may not open the dashboard for
 * days. With nothing queued, only a ban is reported. Each problem is reported once a day.
 */
export async function notifyHost(
  ctx: Context,
  { id, hostId, phone }: WhatsAppNumber,
  reason: StopReason | PauseReason,
): Promise<void> {
  if (!hostId) return;
  const waiting = ctx.db
    .select()
    .from(outbox)
    .where(and(eq(outbox.hostId, hostId), WAITING));
  const [host] = await ctx.db
    .select({ phone: accounts.phone })
    .from(accounts)
    .where(and(eq(accounts.id, hostId), reason === "banned" ? undefined : exists(waiting)));
  if (!host?.phone) return;
  const now = ctx.clock.now();
  const { title, advice } = TROUBLES[reason];
  const { BRAND_NAME, PUBLIC_URL } = ctx.config;
  await queueMessages(ctx, null, [
    {
      kind: "notice",
      phone: host.phone,
      text: `${BRAND_NAME}: توقف إرسال دعواتك من الرقم \u200e${phone}\n${title}. ${advice}\n${PUBLIC_URL}/dashboard/numbers`,
      onceKey: `number-trouble:${id}:${reason}:${dayOf(now)}`,
      expiresAt: later(now, DAY),
    },
  ]);
}
