import { and, count, desc, eq, isNull, ne, type SQL } from "drizzle-orm";
import { isTestGateway } from "#server/business/billing/gateway/gateway-settings";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { found } from "#server/platform/errors";
import type { PurchaseStatus } from "#shared/business/storefront";
import type { List, Paging } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { type Invoice, invoices } from "#shared/schema/billing";
import { type Purchase, purchases } from "#shared/schema/storefront";

export type FoundPurchase = Omit<Invoice, "status"> &
  Purchase & {
    status: PurchaseStatus;
    isTest: boolean;
    buyerName: string | null;
    buyerPhone: string | null;
  };

const isHeld = and(eq(invoices.status, "disputed"), isNull(purchases.refundedAt)) as SQL;

function statusOf({ status }: Invoice, { refundedAt }: Purchase): PurchaseStatus {
  if (refundedAt) return "refunded";
  return status === "disputed" ? "held" : status;
}

async function readPurchases(
  ctx: Context,
  which: SQL | undefined,
  { limit, offset }: Paging,
): Promise<FoundPurchase[]> {
  const rows = await ctx.db
    .select({
      purchase: purchases,
      invoice: invoices,
      buyerName: accounts.name,
      buyerPhone: accounts.phone,
    })
    .from(purchases)
    .innerJoin(invoices, eq(invoices.id, purchases.id))
    .leftJoin(accounts, eq(accounts.id, purchases.accountId))
    .where(which)
    .orderBy(desc(isHeld), desc(invoices.createdAt), desc(invoices.gatewayId))
    .limit(limit)
    .offset(offset);
  return rows.map(({ purchase, invoice, ...buyer }) => {
    const status = statusOf(invoice, purchase);
    return {
      ...invoice,
      ...purchase,
      ...buyer,
      status,
      holdReason: status === "held" ? (purchase.holdReason ?? "differs") : null,
      isTest: isTestGateway(ctx, invoice.gateway),
    };
  });
}

export async function findPurchase(
  ctx: Context,
  which: SQL | undefined,
): Promise<FoundPurchase | undefined> {
  return (await readPurchases(ctx, which, { limit: 1, offset: 0 }))[0];
}

/** With `accountId`, another account's purchase answers 404. */
export async function getPurchase(
  ctx: Context,
  invoiceId: string,
  accountId?: string,
): Promise<FoundPurchase> {
  const own = accountId ? eq(purchases.accountId, accountId) : undefined;
  return found(
    await readPurchases(ctx, and(eq(purchases.id, invoiceId), own), { limit: 1, offset: 0 }),
    "لم نجد عملية الشراء هذه.",
  );
}

/** Holds the purchase's row, so that crediting and refunding it take turns. */
export async function lockPurchase(tx: Context, invoiceId: string): Promise<FoundPurchase> {
  await tx.db.select().from(purchases).where(eq(purchases.id, invoiceId)).for("update");
  return getPurchase(tx, invoiceId);
}

/** One account's purchases without the lapsed, or every purchase when `accountId` is null. */
export async function listPurchases(
  ctx: Context,
  accountId: string | null,
  paging: Paging,
): Promise<List<FoundPurchase>> {
  const which = accountId
    ? and(eq(purchases.accountId, accountId), ne(invoices.status, "lapsed"))
    : undefined;
  const { total } = only(
    await ctx.db
      .select({ total: count() })
      .from(purchases)
      .innerJoin(invoices, eq(invoices.id, purchases.id))
      .where(which),
  );
  return { items: await readPurchases(ctx, which, paging), total };
}
