import { and, eq, sql } from "drizzle-orm";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

/** A host's number, or a system number when `hostId` is null. */
export async function getNumber(
  ctx: Context,
  hostId: string | null,
  numberId: string,
): Promise<WhatsAppNumber> {
  return found(
    await ctx.db
      .select()
      .from(numbers)
      .where(and(eq(numbers.id, numberId), ownedBy(hostId))),
    "لم نجد هذا الرقم. ربما أُلغي ربطه.",
  );
}

/** Makes changes to one owner's set of numbers take turns, until the transaction ends. */
export async function lockNumbersOf(tx: Context, hostId: string | null): Promise<void> {
  await tx.db.execute(
    sql`select pg_advisory_xact_lock(hashtextextended(${`numbers:${hostId}`}, 0))`,
  );
}
