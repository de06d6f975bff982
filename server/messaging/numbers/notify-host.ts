import { and, eq, exists, gt, isNull, like, sql } from "drizzle-orm";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { WAITING } from "#server/messaging/outbox/pacing/queue-conditions";
import type { Context } from "#server/platform/context";
import { DAY, dayOf, HOUR, later } from "#shared/basics/dates";
import { type PauseReason, type StopReason, TROUBLES } from "#shared/messaging/numbers";
import { accounts } from "#shared/schema/accounts";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";

const KEY_PREFIX = "number-trouble:";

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
  const onOwnNumbers = and(
    eq(outbox.hostId, hostId),
    WAITING,
    sql`coalesce(${outbox.via}, 'own') = 'own'`,
  );
  const waiting = ctx.db.select().from(outbox).where(onOwnNumbers);
  const [host] = await ctx.db
    .select({ phone: accounts.phone })
    .from(accounts)
    .where(and(eq(accounts.id, hostId), reason === "banned" ? undefined : exists(waiting)));
  if (!host?.phone) return;
  const now = ctx.clock.now();
  const { title, advice } = TROUBLES[reason];
  const isPlanned = (await ctx.db.$count(outbox, and(onOwnNumbers, eq(outbox.movable, true)))) > 0;
  const next = isPlanned
    ? "\nما لن يصل منه في وقته سنرسله بطريقة أخرى دون خصم إضافي، وما يتعذّر يظهر في قائمة الإرسال اليدوي."
    : "";
  const { BRAND_NAME, PUBLIC_URL } = ctx.config;
  await queueMessages(ctx, null, [
    {
      kind: "notice",
      phone: host.phone,
      text: `${BRAND_NAME}: توقف إرسال دعواتك من الرقم \u200e${phone}\n${title}. ${advice}${next}\n${PUBLIC_URL}/dashboard/numbers`,
      onceKey: `${KEY_PREFIX}${id}:${reason}:${dayOf(now)}`,
      expiresAt: later(now, DAY),
    },
  ]);
}

/** Whether this host's phone has just been told of a number's trouble. */
export async function wasToldOfTrouble(ctx: Context, phone: string): Promise<boolean> {
  const recent = and(
    isNull(outbox.hostId),
    eq(outbox.phone, phone),
    like(outbox.onceKey, `${KEY_PREFIX}%`),
    gt(outbox.createdAt, later(ctx.clock.now(), -HOUR)),
  );
  return (await ctx.db.$count(outbox, recent)) > 0;
}
