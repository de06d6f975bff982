import { eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { cardFiles, cards } from "#shared/schema/cards";
import { type Event, events } from "#shared/schema/events";
import { MEGABYTE } from "#shared/wedding/guest-rules";
import { HOST_LIMITS } from "#shared/wedding/host-limits";

/**
 * Call it in the transaction that stores `files`, before it does. With `replacing` they take the
 * place of that card's, and what is no larger than those is always allowed.
 */
export async function requireMediaRoom(
  tx: Context,
  event: Event,
  files: { content: Buffer }[],
  replacing?: { id: string },
): Promise<void> {
  await lockLimit(tx, "media", event.hostId);
  const stored = await tx.db
    .select({ cardId: cards.id, bytes: sql<number>`octet_length(${cardFiles.content})` })
    .from(cardFiles)
    .innerJoin(cards, eq(cards.id, cardFiles.cardId))
    .innerJoin(events, eq(events.id, cards.eventId))
    .where(eq(events.hostId, event.hostId));
  const replaced = stored.filter(({ cardId }) => cardId === replacing?.id);
  const growth = total(files.map(({ content }) => ({ bytes: content.length }))) - total(replaced);
  if (growth <= 0 || total(stored) + growth <= HOST_LIMITS.mediaMegabytes * MEGABYTE) return;
  throw conflict(
    "too_much_media",
    `يتسع الحساب لـ ${HOST_LIMITS.mediaMegabytes} ميجابايت من البطاقات، ولا مكان لهذا الملف. احذف بطاقة مناسبة أخرى، أو اختر تصميمًا جاهزًا.`,
  );
}

function total(files: { bytes: number }[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
