import { desc, eq, getTableColumns } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { List, Paging } from "#shared/routes/fields";
import { type Invoice, invoices } from "#shared/schema/billing";
import { halls } from "#shared/schema/halls";

/** One hall's invoices, or every hall's when `hallId` is null. */
export async function listInvoices(
  ctx: Context,
  hallId: string | null,
  { limit, offset }: Paging,
): Promise<List<Invoice & { hallName: string | null }>> {
  const which = hallId ? eq(invoices.hallId, hallId) : eq(invoices.purpose, "subscription");
  const items = await ctx.db
    .select({ ...getTableColumns(invoices), hallName: halls.venue })
    .from(invoices)
    .leftJoin(halls, eq(halls.id, invoices.hallId))
    .where(which)
    .orderBy(desc(eq(invoices.status, "disputed")), desc(invoices.createdAt), invoices.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(invoices, which) };
}
