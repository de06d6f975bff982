import { and, eq, exists } from "drizzle-orm";
import { DAY, dayOf, later } from "../../shared/dates.ts";
import { type PauseReason, type StopReason, TROUBLES } from "../../shared/numbers.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import type { WhatsAppNumber } from "../../shared/schema/numbers.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { WAITING } from "../outbox/queue-conditions.ts";
import { queueMessages } from "../outbox/queue-messages.ts";
import type { Context } from "../platform/context.ts";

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
