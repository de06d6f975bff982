import { count, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { countOf, GUESTS } from "#shared/basics/plural";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { HOST_LIMITS } from "#shared/wedding/host-limits";

/**
 * Call it in a transaction that has just added guests, since only then is it known how many were
 * new. Past a limit it throws, which undoes them.
 */
export async function requireGuestLimits(tx: Context, event: Event): Promise<void> {
  await lockLimit(tx, "guests", event.hostId);
  const lists = await tx.db
    .select({ eventId: events.id, size: count() })
    .from(events)
    .innerJoin(guests, eq(guests.eventId, events.id))
    .where(eq(events.hostId, event.hostId))
    .groupBy(events.id);
  const inEvent = lists.find(({ eventId }) => eventId === event.id)?.size ?? 0;
  const inAccount = lists.reduce((sum, { size }) => sum + size, 0);
  refuseOver(inEvent, HOST_LIMITS.guestsInEvent, "المناسبة الواحدة");
  refuseOver(inAccount, HOST_LIMITS.guests, "مناسباتك كلها");
}

function refuseOver(size: number, limit: number, where: string): void {
  if (size <= limit) return;
  throw conflict(
    "too_many_guests",
    `لم نضف أحدًا: الحد في ${where} ${countOf(limit, GUESTS)}، والزيادة ${countOf(size - limit, GUESTS)}. احذف من لا تحتاجهم ثم أعد المحاولة.`,
  );
}
