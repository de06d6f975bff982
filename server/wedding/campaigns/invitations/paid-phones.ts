import { and, count, eq, inArray, notInArray, or, sql } from "drizzle-orm";
import { hasCharge, hasRefund } from "#server/ledger/quota/invitation-charges";
import { phonesWithPaidLink } from "#server/messaging/outbox/messages/link-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { sharedPhonesOf } from "#server/wedding/guests/shared-phones";
import { outbox } from "#shared/schema/outbox";
import { MAX_ON_ONE_PHONE } from "#shared/wedding/guest-rules";

/**
 * The phones to which an invitation is free: those with a link that was paid for, and shared ones on
 * which another guest's invitation stands. Adding and deleting people is no way to write to a phone
 * without end, and a phone whose charge a decline has returned must be paid for again.
 */
export async function paidPhones(ctx: Context, eventId: string): Promise<Set<string>> {
  const paid = await phonesWithPaidLink(ctx, eventId);
  const isPaid = sql<boolean>`bool_or(${hasCharge(sql`outbox.id`)} and not ${hasRefund(sql`outbox.id`)})
    and bool_or(${outbox.guestId} is not null)`;
  const rows = await ctx.db
    .select({ phone: outbox.phone, isPaid, invitations: count() })
    .from(outbox)
    .where(
      and(
        eq(outbox.eventId, eventId),
        eq(outbox.kind, "invitation"),
        notInArray(outbox.status, ["failed", "cancelled"]),
        or(inArray(outbox.phone, sharedPhonesOf(ctx, eventId)), isAnyOf(outbox.phone, [...paid])),
      ),
    )
    .groupBy(outbox.phone);
  for (const row of rows) {
    if (row.invitations >= MAX_ON_ONE_PHONE) paid.delete(row.phone);
    else if (row.isPaid) paid.add(row.phone);
  }
  return paid;
}
