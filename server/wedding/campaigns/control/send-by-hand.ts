import { and, eq, gt, isNotNull, isNull, lte, or } from "drizzle-orm";
import {
  type HandOutcome,
  recordHandOutcome,
} from "#server/messaging/outbox/messages/record-hand-outcome";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { accessEvent, accessEventOf, guestIsVisible } from "#server/wedding/events/access-event";
import type { HandMessage } from "#shared/routes/campaigns/by-hand";
import type { List, Paging } from "#shared/routes/fields";
import { campaigns } from "#shared/schema/campaigns";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";

export async function listHandMessages(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<HandMessage>> {
  const access = await accessEvent(ctx, actorId, eventId);
  const now = ctx.clock.now();
  const ready = and(
    eq(outbox.eventId, eventId),
    guestIsVisible(access, outbox.guestId),
    eq(outbox.status, "queued"),
    eq(outbox.byHand, true),
    eq(outbox.held, false),
    isNotNull(outbox.campaignId),
    lte(outbox.notBefore, now),
    or(isNull(outbox.expiresAt), gt(outbox.expiresAt, now)),
  );
  const { id, phone, text } = outbox;
  const rows = await ctx.db
    .select({ id, phone, text, kind: campaigns.kind, guestId: guests.id, name: guests.name })
    .from(outbox)
    .innerJoin(campaigns, eq(campaigns.id, outbox.campaignId))
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(ready)
    .orderBy(outbox.priority, outbox.position)
    .limit(limit)
    .offset(offset);
  const items = rows.map((row) => ({
    ...row,
    whatsAppUrl: `https://wa.me/${row.phone.slice(1)}?text=${encodeURIComponent(row.text)}`,
  }));
  return { items, total: await ctx.db.$count(outbox, ready) };
}

export async function markHandMessage(
  ctx: Context,
  actorId: string,
  messageId: string,
  outcome: HandOutcome,
): Promise<void> {
  const missing = "لم نجد هذه الرسالة.";
  const access = await accessEventOf(ctx, actorId, outbox, messageId, { missing });
  const visible = guestIsVisible(access, outbox.guestId);
  const own = and(eq(outbox.id, messageId), eq(outbox.byHand, true), visible);
  if ((await ctx.db.$count(outbox, own)) === 0) throw notFound(missing);
  await recordHandOutcome(ctx, messageId, outcome);
}
