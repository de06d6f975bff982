import { randomUUID } from "node:crypto";
import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { createLimiter } from "#server/platform/http/rate-limit";
import { DAY, later, wallTime } from "#shared/basics/dates";
import { paymentCallback } from "#shared/routes/billing/subscription";
import { invoices } from "#shared/schema/billing";
import { type Gateway, gatewayName, priceOf } from "./gateway-settings.ts";
import { executePayment } from "./myfatoorah.ts";

export const INVOICE_LIFE = 2 * DAY;

const limiter = createLimiter("start payment", () => 20);

/** Stores the invoice before returning the payment page's URL, so no payment is unknown to us. */
export async function startPayment(
  ctx: Context,
  gateway: Gateway,
  hallId: string,
  methodId: number,
): Promise<string> {
  await limiter(ctx, hallId);
  const id = randomUUID();
  const now = ctx.clock.now();
  const price = priceOf(gateway);
  const callback = ctx.config.PUBLIC_URL + paymentCallback.path;
  const expiry = wallTime(later(now, INVOICE_LIFE), "Asia/Kuwait");

  const { InvoiceId, PaymentURL } = await executePayment(ctx, gateway, {
    PaymentMethodId: methodId,
    InvoiceValue: price.amount,
    DisplayCurrencyIso: price.currency,
    CustomerName: (await getAccount(ctx, hallId)).name,
    CustomerReference: id,
    CallBackUrl: callback,
    ErrorUrl: callback,
    Language: "AR",
    ExpiryDate: `${expiry.date}T${expiry.time}:00`,
  });
  await ctx.db.insert(invoices).values({
    id,
    hallId,
    ...price,
    gateway: gatewayName(gateway),
    gatewayId: InvoiceId,
    status: "open",
    createdAt: now,
  });
  return PaymentURL;
}
