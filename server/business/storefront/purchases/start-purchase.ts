import { and, eq } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { checkOrLeavePending } from "#server/business/billing/gateway/check-payment";
import { gatewaySetting } from "#server/business/billing/gateway/gateway-settings";
import { requestPayment, storeInvoice } from "#server/business/billing/gateway/invoices";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, forbidden, found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { readSetting } from "#server/platform/settings";
import { type Role, UNLIMITED } from "#shared/basics/domain";
import { requestFor } from "#shared/routes/route";
import { purchaseCallback } from "#shared/routes/storefront/purchases";
import { accounts } from "#shared/schema/accounts";
import { type Invoice, invoices } from "#shared/schema/billing";
import { purchases } from "#shared/schema/storefront";
import { listPackagesOnSale } from "../packages/list-packages.ts";
import { findPurchase } from "./find-purchases.ts";

function homeOf(role?: Role): string {
  return role === "hall" ? "/hall" : "/dashboard";
}

/** The price and the messages are fixed here, whatever later becomes of the package. */
export async function startPurchase(
  ctx: Context,
  accountId: string,
  { packageId, returnTo }: { packageId: string; returnTo?: string },
): Promise<{ invoiceId: string; paymentUrl: string }> {
  const buyer = await getAccount(ctx, accountId);
  if (buyer.hallId)
    throw forbidden("ask_your_hall", `رصيدك من ${buyer.lockedVenue}، فاطلب الزيادة منهم.`);
  if (buyer.messageQuota === UNLIMITED)
    throw conflict("quota_unlimited", "رصيدك مفتوح، فلا تحتاج إلى باقة.");
  const { items } = await listPackagesOnSale(ctx, buyer.role === "hall" ? "hall" : "host");
  const { name, messages, price, currency } = found(
    items.filter(({ id }) => id === packageId),
    "هذه الباقة لم تعد معروضة. اختر غيرها.",
  );
  const gateway = await readSetting(ctx, gatewaySetting);
  await refuseIfJustPaid(ctx, accountId);

  const { invoice, paymentUrl } = await requestPayment(ctx, gateway, {
    purpose: "package",
    amount: price,
    currency,
    terms: `${accountId}.${messages}`,
    payer: buyer,
    callbackPath: (invoiceId) => requestFor(purchaseCallback, { invoiceId }).url,
  });
  return inTransaction(ctx, async (tx) => {
    const { id } = await storeInvoice(tx, invoice);
    await tx.db
      .insert(purchases)
      .values({ id, accountId, name, messages, returnTo: returnTo ?? homeOf(buyer.role) });
    announce(tx, null, "account");
    return { invoiceId: id, paymentUrl };
  });
}

/** Somebody who paid and closed the tab may be back before we have heard, and about to pay again. */
async function refuseIfJustPaid(ctx: Context, accountId: string): Promise<void> {
  const last = await findPurchase(
    ctx,
    and(eq(purchases.accountId, accountId), eq(invoices.status, "open")),
  );
  if (!last?.gatewayId) return;
  if ((await checkOrLeavePending(ctx, "InvoiceId", last.gatewayId, last.gateway)) === "paid") {
    throw conflict(
      "already_paid",
      "وصلت دفعتك السابقة الآن وأضفنا رسائلها. راجع رصيدك قبل شراء باقة أخرى.",
    );
  }
}

/** Stores again the purchase of an invoice that a restore had lost. */
export async function recoverPurchase(tx: Context, invoice: Invoice, terms: string): Promise<void> {
  if (invoice.purpose !== "package") return;
  const [accountId = "", messages] = terms.split(".");
  const [buyer] = await tx.db.select().from(accounts).where(eq(accounts.id, accountId));
  await tx.db.insert(purchases).values({
    id: invoice.id,
    accountId: buyer?.id,
    name: "باقة رسائل",
    messages: Number(messages),
    returnTo: homeOf(buyer?.role),
  });
}
