import { and, eq, inArray } from "drizzle-orm";
import { notifyAdmins } from "#server/accounts/notify-admins";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { readSetting } from "#server/platform/settings";
import { later } from "#shared/basics/dates";
import { type Invoice, invoices } from "#shared/schema/billing";
import { creditInvoice } from "./credit-invoice.ts";
import { gatewayName, gatewaySetting } from "./gateway-settings.ts";
import { getPaymentStatus, type PaymentStatus } from "./myfatoorah.ts";
import { INVOICE_LIFE } from "./start-payment.ts";

type PaymentOutcome = "paid" | "pending" | "failed";

/** MyFatoorah's own labels for currencies. A label that is not here is compared as an ISO code. */
const CURRENCY_LABELS: Record<string, string> = {
  KD: "KWD",
  SR: "SAR",
  BD: "BHD",
  QR: "QAR",
  OR: "OMR",
  RO: "OMR",
  JD: "JOD",
  LE: "EGP",
  DH: "AED",
};

/** Asks the gateway about a payment, and credits our invoice if it is paid and matches. */
export async function checkPayment(
  ctx: Context,
  keyType: "PaymentId" | "InvoiceId",
  key: string,
): Promise<PaymentOutcome> {
  const gateway = await readSetting(ctx, gatewaySetting);
  const status = await getPaymentStatus(ctx, gateway, keyType, key);
  const [invoice] = await ctx.db
    .select()
    .from(invoices)
    .where(
      and(eq(invoices.gateway, gatewayName(gateway)), eq(invoices.gatewayId, status.InvoiceId)),
    );
  if (!invoice) return "failed";
  if (isPaidTwice(status)) await reportDuplicate(ctx, invoice);
  if (invoice.status === "paid") return "paid";

  if (["Paid", "DuplicatePayment"].includes(status.InvoiceStatus)) {
    if (invoice.hallId && matches(invoice, status)) {
      await creditInvoice(ctx, invoice.hallId, invoice.id, null);
      return "paid";
    }
    await dispute(ctx, invoice);
    return "pending";
  }

  // A payment begun just before the invoice expired gets a second `INVOICE_LIFE` to finish.
  if (
    status.InvoiceStatus === "Canceled" ||
    later(invoice.createdAt, 2 * INVOICE_LIFE) < ctx.clock.now()
  ) {
    await ctx.db
      .update(invoices)
      .set({ status: "lapsed" })
      .where(and(eq(invoices.id, invoice.id), eq(invoices.status, "open")));
  }
  const underWay = status.InvoiceTransactions.some(({ TransactionStatus }) =>
    ["InProgress", "Authorize", "Succss"].includes(TransactionStatus),
  );
  return underWay ? "pending" : "failed";
}

function matches(
  invoice: Invoice,
  { InvoiceDisplayValue: shown, CustomerReference }: PaymentStatus,
): boolean {
  const amount = Number(shown.match(/\d[\d,]*(\.\d+)?/)?.[0].replaceAll(",", ""));
  const label = shown.match(/[A-Z]{2,3}/)?.[0] ?? invoice.currency;
  return (
    amount === invoice.amount &&
    (CURRENCY_LABELS[label] ?? label) === invoice.currency &&
    (!CustomerReference || CustomerReference === invoice.id)
  );
}

function isPaidTwice({ InvoiceStatus, InvoiceTransactions }: PaymentStatus): boolean {
  const attempts = InvoiceTransactions.map(({ TransactionStatus }) => TransactionStatus);
  return (
    [InvoiceStatus, ...attempts].includes("DuplicatePayment") ||
    attempts.filter((status) => status === "Succss").length > 1
  );
}

function reportDuplicate(ctx: Context, invoice: Invoice): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { rowCount } = await tx.db
      .update(invoices)
      .set({ paidTwice: true })
      .where(and(eq(invoices.id, invoice.id), eq(invoices.paidTwice, false)));
    if (!rowCount) return;
    await notifyAdmins(
      tx,
      `invoice-paid-twice:${invoice.id}`,
      `دُفعت الفاتورة ${invoice.gatewayId} في ماي فاتورة أكثر من مرة، ولا نحتسب بها إلا شهرًا واحدًا. أعيدوا الزائد من بوابة ماي فاتورة، أو مدّدوا به اشتراك القاعة:\n${tx.config.PUBLIC_URL}/admin/payments`,
    );
    announce(tx, null, "account");
  });
}

function dispute(ctx: Context, invoice: Invoice): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db
      .update(invoices)
      .set({ status: "disputed" })
      .where(and(eq(invoices.id, invoice.id), inArray(invoices.status, ["open", "lapsed"])));
    await notifyAdmins(
      tx,
      `invoice-disputed:${invoice.id}`,
      `دُفعت الفاتورة ${invoice.gatewayId} في ماي فاتورة ولم نحتسبها، لأنها لا تطابق ما طلبناه أو لأن قاعتها حُذفت. راجعها:\n${tx.config.PUBLIC_URL}/admin/payments`,
    );
    announce(tx, null, "account");
  });
}

export const checkInvoice: Job<{ gatewayId: string }> = {
  name: "subscriptions.invoice",
  run: (ctx, { gatewayId }) => checkPayment(ctx, "InvoiceId", gatewayId),
};

/** Checks the open invoices, in case both the callback and the webhook were missed. */
export const sweepInvoices: Job = {
  name: "subscriptions.open-invoices",
  schedule: HOURLY,
  retries: 2,
  async run(ctx) {
    const gateway = gatewayName(await readSetting(ctx, gatewaySetting));
    const open = await ctx.db
      .select()
      .from(invoices)
      .where(and(eq(invoices.status, "open"), eq(invoices.gateway, gateway)));
    await forEachDespiteFailures(open, ({ gatewayId }) =>
      checkPayment(ctx, "InvoiceId", gatewayId ?? ""),
    );
  },
};
