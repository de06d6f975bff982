import { and, eq, isNotNull, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { dayOf } from "#shared/basics/dates";
import { CAPABILITIES } from "#shared/messaging/channels";
import { composeSms } from "#shared/messaging/sms/compose-sms";
import type { Way } from "#shared/messaging/ways";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import { dailySpending, eventCosts } from "#shared/schema/spending";
import type { ChannelSettings } from "./channel-settings.ts";
import { wayOf } from "./way-of.ts";

// Amounts are whole thousandths of a riyal, so that sums are exact.

export function fromRiyals(riyals: number): number {
  return Math.round(riyals * 1000);
}

export function toRiyals(amount: number): number {
  return amount / 1000;
}

/** What it costs to send this from `number`. Null on a free channel. */
export function costOf(
  { officialPrice, smsPartPrice }: ChannelSettings,
  number: WhatsAppNumber,
  content: () => Pick<Message, "kind" | "language" | "text" | "fields">,
): number | null {
  const { costsMoney, isWhatsApp } = CAPABILITIES[number.channel];
  if (!costsMoney) return null;
  return isWhatsApp
    ? fromRiyals(officialPrice)
    : fromRiyals(smsPartPrice) * composeSms(content()).parts;
}

export async function spentToday(ctx: Context): Promise<number> {
  const today = eq(dailySpending.day, dayOf(ctx.clock.now()));
  const [row] = await ctx.db.select().from(dailySpending).where(today);
  return row?.amount ?? 0;
}

/**
 * Counts a message's cost, and gives the day's new total. The day's row stays locked until the
 * transaction ends, so a caller who finds the total too high can roll back before anyone sees it.
 */
export function addCost(tx: Context, message: Message, way: Way): Promise<number> {
  return changeCosts(tx, message, way, 1);
}

/**
 * Takes back the cost of those messages, which are about to be recorded as not sent. A gateway
 * charges for an SMS that it accepted even when it is never delivered, so that cost stays.
 */
export async function returnCosts(tx: Context, which: SQL | undefined): Promise<void> {
  const paid = await tx.db
    .select({ message: outbox, number: numbers })
    .from(outbox)
    .innerJoin(numbers, eq(numbers.id, outbox.numberId))
    .where(and(which, isNotNull(outbox.cost)))
    .for("no key update", { of: outbox });
  for (const { message, number } of paid) {
    const way = wayOf(number);
    if (way !== "sms" || message.status === "sending") await changeCosts(tx, message, way, -1);
  }
}

async function changeCosts(tx: Context, message: Message, via: Way, sign: 1 | -1): Promise<number> {
  const { eventId } = message;
  const hostId = message.payerId ?? message.hostId;
  const amount = sign * (message.cost ?? 0);
  const lastAt = tx.clock.now();
  const [day] = await tx.db
    .insert(dailySpending)
    .values({ day: dayOf(message.leftAt ?? lastAt), amount })
    .onConflictDoUpdate({
      target: dailySpending.day,
      set: { amount: sql`${dailySpending.amount} + ${amount}` },
    })
    .returning();
  if (eventId && hostId) {
    await tx.db
      .insert(eventCosts)
      .values({ eventId, via, hostId, messages: sign, amount, lastAt })
      .onConflictDoUpdate({
        target: [eventCosts.eventId, eventCosts.via],
        set: {
          messages: sql`${eventCosts.messages} + ${sign}`,
          amount: sql`${eventCosts.amount} + ${amount}`,
          lastAt,
        },
      });
  }
  return day?.amount ?? 0;
}
