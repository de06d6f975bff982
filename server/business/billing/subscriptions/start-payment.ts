import { eq } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { paymentCallback } from "#shared/routes/billing/subscription";
import { type Invoice, invoices } from "#shared/schema/billing";
import { halls } from "#shared/schema/halls";
import { type Gateway, priceOf } from "../gateway/gateway-settings.ts";
import { requestPayment, storeInvoice } from "../gateway/invoices.ts";

/** The gateway may be set up for packages alone. */
export function requireMonthlyPrice({ token, amount }: Gateway): void {
  if (token && amount === 0)
    throw conflict("price_not_set", "لم يُحدَّد سعر الاشتراك بعد. تواصل مع إدارة المنصة.");
}

/** Gives the payment page for one month. */
export async function startPayment(
  ctx: Context,
  gateway: Gateway,
  hallId: string,
  methodId: number,
): Promise<string> {
  const { invoice, paymentUrl } = await requestPayment(ctx, gateway, {
    purpose: "subscription",
    ...priceOf(gateway),
    terms: hallId,
    payer: await getAccount(ctx, hallId),
    methodId,
    callbackPath: () => paymentCallback.path,
  });
  await storeInvoice(ctx, { ...invoice, hallId });
  return paymentUrl;
}

/** Gives an invoice that a restore had lost back to its hall, if the backup knew the hall. */
export async function recoverPayment(tx: Context, invoice: Invoice, hallId: string): Promise<void> {
  if (invoice.purpose === "subscription" && (await tx.db.$count(halls, eq(halls.id, hallId))))
    await tx.db.update(invoices).set({ hallId }).where(eq(invoices.id, invoice.id));
}
