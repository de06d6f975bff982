import { and, desc, eq, gt, isNotNull, isNull, lte, or } from "drizzle-orm";
import {
  type HandOutcome,
  mayUndo,
  recordChatOpened,
  recordHandOutcome,
  undoHandMessage,
} from "#server/messaging/outbox/messages/record-hand-outcome";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, notFound } from "#server/platform/errors";
import { cardFor } from "#server/wedding/cards/find-card";
import {
  accessEvent,
  accessEventOf,
  type EventAccess,
  guestIsVisible,
  ownPart,
} from "#server/wedding/events/access-event";
import type { HandList } from "#shared/routes/campaigns/by-hand";
import type { Paging } from "#shared/routes/fields";
import { campaigns } from "#shared/schema/campaigns";
import { cards } from "#shared/schema/cards";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";

export async function listHandMessages(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<HandList> {
  // Each has a list of their own, or two people could send the same message.
  const access = ownPart(await accessEvent(ctx, actorId, eventId, { cohosts: true }));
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
  const { id, phone, text, leftAt, movedBecause } = outbox;
  const rows = await ctx.db
    .select({
      id,
      phone,
      text,
      leftAt,
      movedBecause,
      kind: campaigns.kind,
      guestId: guests.id,
      name: guests.name,
      sectionId: guests.sectionId,
      cardType: cards.type,
    })
    .from(outbox)
    .innerJoin(campaigns, eq(campaigns.id, outbox.campaignId))
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .leftJoin(cards, cardFor(guests.eventId, guests.sectionId))
    .where(ready)
    .orderBy(outbox.priority, outbox.position)
    .limit(limit)
    .offset(offset);
  const items = rows.map((row) => ({
    ...row,
    card: row.kind === "invitation" ? row.cardType : null,
    opened: row.leftAt !== null,
    whatsAppUrl: `https://wa.me/${row.phone.slice(1)}?text=${encodeURIComponent(row.text)}`,
  }));
  const total = await ctx.db.$count(outbox, ready);
  return { items, total, lastSent: await findLastSent(ctx, access) };
}

async function findLastSent(ctx: Context, access: EventAccess): Promise<HandList["lastSent"]> {
  const [last] = await ctx.db
    .select({ id: outbox.id, name: guests.name })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(and(eq(outbox.eventId, access.event.id), access.visibleGuests, mayUndo(ctx.clock.now())))
    .orderBy(desc(outbox.leftAt), desc(outbox.position))
    .limit(1);
  return last ?? null;
}

export async function openHandChat(
  ctx: Context,
  actorId: string,
  messageId: string,
): Promise<void> {
  await requireHandMessage(ctx, actorId, messageId);
  await recordChatOpened(ctx, messageId);
}

export async function markHandMessage(
  ctx: Context,
  actorId: string,
  messageId: string,
  outcome: HandOutcome,
): Promise<void> {
  await requireHandMessage(ctx, actorId, messageId);
  await recordHandOutcome(ctx, messageId, outcome);
}

export function undoHandMark(ctx: Context, actorId: string, messageId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await requireHandMessage(tx, actorId, messageId, { lock: true });
    if (await undoHandMessage(tx, messageId)) return;
    throw conflict(
      "too_late_to_undo",
      "فات وقت التراجع عن هذه الرسالة. إن لم تصل فانسخ رابط الدعوة من قائمة المدعوين وأرسله.",
    );
  });
}

async function requireHandMessage(
  ctx: Context,
  actorId: string,
  messageId: string,
  { lock = false } = {},
): Promise<void> {
  const missing = "لم نجد هذه الرسالة.";
  const access = await accessEventOf(ctx, actorId, outbox, messageId, {
    cohosts: true,
    lock,
    missing,
  });
  const visible = guestIsVisible(ownPart(access), outbox.guestId);
  const own = and(eq(outbox.id, messageId), eq(outbox.byHand, true), visible);
  if ((await ctx.db.$count(outbox, own)) === 0) throw notFound(missing);
}
