import { and, eq, inArray } from "drizzle-orm";
import { notifyAdmins } from "#server/accounts/notify-admins";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import { DAY, later } from "#shared/basics/dates";
import type { InvoicePurpose } from "#shared/business/billing";
import { type Invoice, invoices } from "#shared/schema/billing";
import { findInvoice } from "./find-invoice.ts";
import { forgetFormerGateways, gatewayName, gatewayNamed } from "./gateway-settings.ts";
import { INVOICE_LIFE } from "./invoices.ts";
import { getPaymentStatus, type PaymentStatus } from "./myfatoorah.ts";
import { paymentConfirmed } from "./signals.ts";

type PaymentOutcome = "paid" | "pending" | "failed";

/** Long enough for an outage to end, or for the admin to mend a key. */
const GIVE_UP_AFTER = 7 * DAY;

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

const ADMIN_WORDS: Record<InvoicePurpose, { whyHeld: string; ifTwice: string; page: string }> = {
  subscription: {
    whyHeld: "لأنها لا تطابق ما طلبناه أو لأن قاعتها حُذفت",
    ifTwice:
      "ولا نحتسب بها إلا شهرًا واحدًا. أعيدوا الزائد من بوابة ماي فاتورة، أو مدّدوا به اشتراك القاعة",
    page: "/admin/payments",
  },
  package: {
    whyHeld: "ومشتريها ينتظر رصيده",
    ifTwice:
      "ولا نحتسب بها إلا باقة واحدة. أعيدوا الزائد من بوابة ماي فاتورة، أو زيدوا به رصيد المشتري",
    page: "/admin/packages",
  },
};

/**
 * Asks the gateway about a payment, and credits our invoice if it is paid and matches. `issuer` is the
 * invoice's `gateway`, for one that may be older than the present settings.
 */
export async function checkPayment(
  ctx: Context,
  keyType: "PaymentId" | "InvoiceId",
  key: string,
  issuer?: string | null,
): Promise<PaymentOutcome> {
  const gateway = await gatewayNamed(ctx, issuer);
  const status = await getPaymentStatus(ctx, gateway, keyType, key);
  const invoice = await findInvoice(ctx, gatewayName(gateway), status);
  if (!invoice) return "failed";
  if (isPaidTwice(status)) await reportDuplicate(ctx, invoice);
  if (invoice.status === "paid") return "paid";

  if (["Paid", "DuplicatePayment"].includes(status.InvoiceStatus)) {
    return settle(ctx, invoice, matches(invoice, status));
  }

  // A payment begun just before the invoice expired gets a second `INVOICE_LIFE` to finish.
  if (
    status.InvoiceStatus === "Canceled" ||
    later(invoice.createdAt, 2 * INVOICE_LIFE) < ctx.clock.now()
  ) {
    await lapse(ctx, invoice);
  }
  const underWay = status.InvoiceTransactions.some(({ TransactionStatus }) =>
    ["InProgress", "Authorize", "Succss"].includes(TransactionStatus),
  );
  return underWay ? "pending" : "failed";
}

/** `checkPayment` for a payer who is waiting: if the gateway does not answer, the sweep will ask. */
export function checkOrLeavePending(
  ctx: Context,
  keyType: "PaymentId" | "InvoiceId",
  key: string,
  issuer?: string | null,
): Promise<PaymentOutcome> {
  return checkPayment(ctx, keyType, key, issuer).catch((err: unknown) => {
    ctx.log.warn({ err }, "a payment could not be checked, and is left to the sweep");
    return "pending";
  });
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
    const { ifTwice, page } = ADMIN_WORDS[invoice.purpose];
    await notifyAdmins(
      tx,
      `invoice-paid-twice:${invoice.id}`,
      `دُفعت الفاتورة ${invoice.gatewayId} في ماي فاتورة أكثر من مرة، ${ifTwice}:\n${tx.config.PUBLIC_URL}${page}`,
    );
    announce(tx, null, "account");
  });
}

/** Lets whoever sold it credit a paid invoice, and holds it for the admin when nobody does. */
function settle(ctx: Context, invoice: Invoice, isAsAsked: boolean): Promise<PaymentOutcome> {
  return inTransaction(ctx, async (tx) => {
    if (isAsAsked) await emit(tx, paymentConfirmed, { invoice });
    const { rowCount } = await tx.db
      .update(invoices)
      .set({ status: "disputed" })
      .where(and(eq(invoices.id, invoice.id), inArray(invoices.status, ["open", "lapsed"])));
    if (rowCount) {
      const { whyHeld, page } = ADMIN_WORDS[invoice.purpose];
      await notifyAdmins(
        tx,
        `invoice-disputed:${invoice.id}`,
        `دُفعت الفاتورة ${invoice.gatewayId} في ماي فاتورة ولم نحتسبها، ${whyHeld}. راجعها:\n${tx.config.PUBLIC_URL}${page}`,
      );
      announce(tx, null, "account");
    }
    const paid = and(eq(invoices.id, invoice.id), eq(invoices.status, "paid"));
    return (await tx.db.$count(invoices, paid)) ? "paid" : "pending";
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
    await forgetFormerGateways(ctx);
    const open = await ctx.db.select().from(invoices).where(eq(invoices.status, "open"));
    await forEachDespiteFailures(open, async (invoice) => {
      try {
        await checkPayment(ctx, "InvoiceId", invoice.gatewayId ?? "", invoice.gateway);
      } catch (err) {
        if (later(invoice.createdAt, GIVE_UP_AFTER) > ctx.clock.now()) throw err;
        await giveUp(ctx, invoice);
      }
    });
  },
};

/** It may have been paid, so the admin is asked to look. */
function giveUp(ctx: Context, invoice: Invoice): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    if (!(await lapse(tx, invoice)) || invoice.gateway === "test") return;
    const { page } = ADMIN_WORDS[invoice.purpose];
    await notifyAdmins(
      tx,
      `invoice-unchecked:${invoice.id}`,
      `تعذّر علينا التحقق من الفاتورة ${invoice.gatewayId}. ابحثوا عنها في بوابة ماي فاتورة، واحتسبوها إن كانت مدفوعة:\n${tx.config.PUBLIC_URL}${page}`,
    );
    announce(tx, null, "account");
  });
}

/** False when it was no longer open. */
async function lapse(ctx: Context, { id }: Invoice): Promise<boolean> {
  const { rowCount } = await ctx.db
    .update(invoices)
    .set({ status: "lapsed" })
    .where(and(eq(invoices.id, id), eq(invoices.status, "open")));
  return Boolean(rowCount);
}
