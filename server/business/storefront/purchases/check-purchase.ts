import { and, eq } from "drizzle-orm";
import { checkOrLeavePending, checkPayment } from "#server/business/billing/gateway/check-payment";
import { gatewayName, gatewaySetting } from "#server/business/billing/gateway/gateway-settings";
import type { Context } from "#server/platform/context";
import { invalidField, notFound } from "#server/platform/errors";
import { readSetting } from "#server/platform/settings";
import { invoices } from "#shared/schema/billing";
import { purchases } from "#shared/schema/storefront";
import { type FoundPurchase, findPurchase } from "./find-purchases.ts";

/** Checks the payment of a buyer who is back from the gateway, and gives the screen to show them. */
export async function returnFromGateway(
  ctx: Context,
  invoiceId: string,
  paymentId?: string,
): Promise<string> {
  const byId = eq(purchases.id, invoiceId);
  const known = await findPurchase(ctx, byId);
  // Without its row, which a restore may have lost, only the payment's id leads to the invoice.
  const key = known?.gatewayId ?? paymentId;
  if (!key) throw notFound();
  const outcome = await checkOrLeavePending(
    ctx,
    known ? "InvoiceId" : "PaymentId",
    key,
    known?.gateway,
  );
  const { returnTo = "/dashboard" } = known ?? (await findPurchase(ctx, byId)) ?? {};

  const url = new URL(returnTo, ctx.config.PUBLIC_URL);
  url.searchParams.set("purchase", invoiceId);
  url.searchParams.set("payment", outcome);
  return url.pathname + url.search;
}

/** Checks the invoice with this number at the gateway, whether or not its row is here. */
export async function lookUpPurchase(ctx: Context, gatewayId: string): Promise<FoundPurchase> {
  await checkPayment(ctx, "InvoiceId", gatewayId);
  const gateway = gatewayName(await readSetting(ctx, gatewaySetting));
  const purchase = await findPurchase(
    ctx,
    and(eq(invoices.gateway, gateway), eq(invoices.gatewayId, gatewayId)),
  );
  if (!purchase) {
    throw invalidField(
      "gatewayId",
      "not_a_purchase",
      "ليست هذه فاتورة باقة بيعت هنا. إن كانت اشتراك قاعة فقد راجعناها، وتجدها في الاشتراكات.",
    );
  }
  return purchase;
}
