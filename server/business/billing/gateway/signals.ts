import { defineSignal } from "#server/platform/signals";
import type { Invoice } from "#shared/schema/billing";

/**
 * The gateway says that it is paid as we asked. It may come many times, and at once. Whoever sold
 * it credits it and calls `markInvoicePaid`; if nobody does, it is held for the admin.
 */
export const paymentConfirmed = defineSignal<{ invoice: Invoice }>("invoice.payment-confirmed");

/** An invoice that a restore had lost is stored again. `terms` is what `requestPayment` was given. */
export const invoiceRecovered = defineSignal<{ invoice: Invoice; terms: string }>(
  "invoice.recovered",
);
