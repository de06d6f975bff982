import { and, eq, inArray, notInArray, or, sql } from "drizzle-orm";
import { hasCharge, hasRefund } from "#server/ledger/quota/invitation-charges";
import { mayUndo } from "#server/messaging/outbox/messages/record-hand-outcome";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { SENT_STATUSES } from "#shared/basics/domain";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { replacementShare } from "./replacement-share.ts";

interface Replacements {
  percent: number;
  returned: number;
  limit: number;
  /** The invitations to return now, oldest first. */
  dueIds: string[];
}

/** One that still waits could be cancelled for nothing, so it neither earns credit nor raises the limit. */
export const HAS_LEFT = and(
  eq(outbox.kind, "invitation"),
  inArray(outbox.status, [...SENT_STATUSES, "unknown"]),
  hasCharge(outbox.id),
);

/** One that has failed since would have been refunded anyway, and takes nothing from the share. */
const WAS_CREDITED = and(notInArray(outbox.status, ["failed", "cancelled"]), hasRefund(outbox.id));

/** A phone is charged once, so everyone who was invited on it must have declined. */
const ALL_DECLINED = sql`${outbox.guestId} is not null and (
  select bool_and(${guests.rsvp} = 'declined') from ${guests}
  where ${guests.eventId} = ${outbox.eventId} and ${guests.phone} = ${outbox.phone}
    and not ${guests.reserve})`;

export async function findReplacements(ctx: Context, eventId: string): Promise<Replacements> {
  const percent = await readSetting(ctx, replacementShare);
  if (percent === 0) return { percent, returned: 0, limit: 0, dueIds: [] };
  const ofEvent = eq(outbox.eventId, eventId);
  // Until a host can no longer take back "I sent it by hand", it does not raise the limit.
  const isFinal = sql`(${mayUndo(ctx.clock.now())}) is not true`;
  const sent = await ctx.db.$count(outbox, and(ofEvent, HAS_LEFT, isFinal));
  const { id, phone } = outbox;
  const messages = await ctx.db
    .select({ id, phone, isReturned: hasRefund(sql`outbox.id`) })
    .from(outbox)
    .where(and(ofEvent, or(WAS_CREDITED, and(HAS_LEFT, ALL_DECLINED))))
    .orderBy(outbox.position);

  const limit = Math.floor((sent * percent) / 100);
  const returned = messages.filter(({ isReturned }) => isReturned);
  // Kept by phone, so that deleting a guest and adding them again earns nothing.
  const credited = new Set(returned.map((message) => message.phone));
  const dueIds: string[] = [];
  for (const message of messages) {
    if (returned.length + dueIds.length >= limit) break;
    if (credited.has(message.phone)) continue;
    credited.add(message.phone);
    dueIds.push(message.id);
  }
  return { percent, returned: returned.length, limit, dueIds };
}
