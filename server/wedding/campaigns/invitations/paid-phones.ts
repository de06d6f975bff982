import { and, count, eq, inArray, lt, notInArray, sql } from "drizzle-orm";
import { hasCharge, hasRefund } from "#server/ledger/quota/invitation-charges";
import type { Context } from "#server/platform/context";
import { sharedPhonesOf } from "#server/wedding/guests/shared-phones";
import { outbox } from "#shared/schema/outbox";
import { MAX_ON_ONE_PHONE } from "#shared/wedding/guest-rules";

/**
 * The shared phones on which a guest's invitation stands, so that another person's is free. Adding
 * and deleting people is no way to write to a phone without end, and a phone whose charge a decline
 * has returned must be paid for again.
 */
export async function paidPhones(ctx: Context, eventId: string): Promise<Set<string>> {
  const isPaid = sql`bool_or(${hasCharge(outbox.id)} and not ${hasRefund(outbox.id)})`;
  const rows = await ctx.db
    .select({ phone: outbox.phone })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, eventId),
        eq(outbox.kind, "invitation"),
        notInArray(outbox.status, ["failed", "cancelled"]),
        inArray(outbox.phone, sharedPhonesOf(ctx, eventId)),
      ),
    )
    .groupBy(outbox.phone)
    .having(
      and(isPaid, sql`bool_or(${outbox.guestId} is not null)`, lt(count(), MAX_ON_ONE_PHONE)),
    );
  return new Set(rows.map(({ phone }) => phone));
}
