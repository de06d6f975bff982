import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { events } from "#shared/schema/events";
import { HOST_LIMITS } from "#shared/wedding/host-limits";

/** Call it in the transaction that adds an event, before it does. */
export async function requireEventRoom(tx: Context, hostId: string): Promise<void> {
  await lockLimit(tx, "events", hostId);
  if ((await tx.db.$count(events, eq(events.hostId, hostId))) < HOST_LIMITS.events) return;
  throw conflict(
    "too_many_events",
    `يتسع الحساب لـ ${HOST_LIMITS.events} مناسبة. احذف مناسبة لا تحتاجها ثم أضف الجديدة.`,
  );
}
