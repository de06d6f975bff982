import { and, eq, inArray, isNull } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { invoices } from "#shared/schema/billing";
import { purchases } from "#shared/schema/storefront";

/** Whether a purchase may yet be paid, or was paid and waits for the admin. Cleanup spares its buyer. */
export async function hasUnsettledPurchase(ctx: Context, accountId: string): Promise<boolean> {
  const rows = await ctx.db
    .select({ id: purchases.id })
    .from(purchases)
    .innerJoin(invoices, eq(invoices.id, purchases.id))
    .where(
      and(
        eq(purchases.accountId, accountId),
        inArray(invoices.status, ["open", "disputed"]),
        isNull(purchases.refundedAt),
      ),
    )
    .limit(1);
  return rows.length > 0;
}
