import { eq, type SQL, sql } from "drizzle-orm";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { NO_LINKING } from "#server/messaging/manager/record-state";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { getNumber } from "../get-number.ts";

/** The numbers stop sending at once. A worker then logs them out and deletes their keys. */
export async function unlinkNumbers(ctx: Context, which: SQL): Promise<WhatsAppNumber[]> {
  const unlinked = await ctx.db
    .update(numbers)
    .set({
      ...NO_LINKING,
      status: "unlinked",
      logoutDue: true,
      forSystem: false,
      openToHosts: false,
      downSince: ctx.clock.now(),
    })
    .where(sql`(${which}) and ${numbers.status} <> 'unlinked'`)
    .returning();
  for (const number of unlinked) {
    numberChanged(ctx, number);
    wakeSenders(ctx, number.hostId);
  }
  return unlinked;
}

export async function unlinkNumber(
  ctx: Context,
  hostId: string | null,
  numberId: string,
): Promise<void> {
  await getNumber(ctx, hostId, numberId);
  await unlinkNumbers(ctx, eq(numbers.id, numberId));
}

/** Gives how many were unlinked. */
export async function unlinkHostNumbers(ctx: Context, hostId: string): Promise<number> {
  return (await unlinkNumbers(ctx, ownedBy(hostId))).length;
}

/** Unlinks the numbers and keeps them when their account is deleted: logging out needs the keys. */
export async function detachNumbers(ctx: Context, hostId: string): Promise<void> {
  await unlinkHostNumbers(ctx, hostId);
  await ctx.db.update(numbers).set({ hostId: null, phone: null }).where(eq(numbers.hostId, hostId));
}
