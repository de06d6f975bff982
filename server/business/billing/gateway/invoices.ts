import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { createLimiter } from "#server/platform/http/rate-limit";
import { DAY, later, wallTime } from "#shared/basics/dates";
import type { Account } from "#shared/schema/accounts";
import { type Invoice, invoices } from "#shared/schema/billing";
import { type Gateway, gatewayName } from "./gateway-settings.ts";
import { type InvoiceNote, writeNote } from "./invoice-note.ts";
import { executePayment, sendPayment } from "./myfatoorah.ts";

export const INVOICE_LIFE = 2 * DAY;

const limiter = createLimiter("start payment", () => 20);

interface PaymentRequest extends Omit<InvoiceNote, "id"> {
  payer: Pick<Account, "id" | "name">;
  /** Without one, the payer chooses on the gateway's page. */
  methodId?: number;
  callbackPath(invoiceId: string): string;
}

type NewInvoice = typeof invoices.$inferInsert;

/** Store the invoice before handing out `paymentUrl`, so that no payment is unknown to us. */
export async function requestPayment(
  ctx: Context,
  gateway: Gateway,
  { payer, methodId, callbackPath, terms, ...asked }: PaymentRequest,
): Promise<{ invoice: NewInvoice; paymentUrl: string }> {
  await limiter(ctx, payer.id);
  const id = randomUUID();
  const now = ctx.clock.now();
  const callback = ctx.config.PUBLIC_URL + callbackPath(id);
  const expiry = wallTime(later(now, INVOICE_LIFE), "Asia/Kuwait");
  const request = {
    InvoiceValue: asked.amount,
    DisplayCurrencyIso: asked.currency,
    CustomerName: payer.name,
    CustomerReference: id,
    UserDefinedField: writeNote(ctx, { id, terms, ...asked }),
    CallBackUrl: callback,
    ErrorUrl: callback,
    Language: "AR",
    ExpiryDate: `${expiry.date}T${expiry.time}:00`,
  };
  const { gatewayId, paymentUrl } =
    methodId === undefined
      ? await sendPayment(ctx, gateway, request)
      : await executePayment(ctx, gateway, { ...request, PaymentMethodId: methodId });
  const issued = { gateway: gatewayName(gateway), gatewayId };
  return { invoice: { id, ...asked, ...issued, status: "open", createdAt: now }, paymentUrl };
}

export async function storeInvoice(ctx: Context, invoice: NewInvoice): Promise<Invoice> {
  return only(await ctx.db.insert(invoices).values(invoice).returning());
}

export async function markInvoicePaid(
  tx: Context,
  invoiceId: string,
  how: Pick<NewInvoice, "confirmedByAdmin" | "paidUntil">,
): Promise<Invoice> {
  return only(
    await tx.db
      .update(invoices)
      .set({ status: "paid", paidAt: tx.clock.now(), ...how })
      .where(eq(invoices.id, invoiceId))
      .returning(),
  );
}
