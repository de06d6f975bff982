import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { checkInvoice, sweepInvoices } from "./gateway/check-payment.ts";
import { invoiceRecovered, paymentConfirmed } from "./gateway/signals.ts";
import { flagLostWelcomes } from "./shop/flag-lost-welcomes.ts";
import { processDelivery, sweepDeliveries } from "./shop/process-delivery.ts";
import { shopRoutes } from "./shop/routes.ts";
import { creditInvoice } from "./subscriptions/credit-invoice.ts";
import { subscriptionRoutes } from "./subscriptions/routes.ts";
import { recoverPayment } from "./subscriptions/start-payment.ts";
import { watchSubscriptions } from "./subscriptions/watch-subscriptions.ts";

export const billingFeature: Feature = {
  routes: [...shopRoutes, ...subscriptionRoutes],
  listeners: [
    on(messagesMoved, (tx, { messages }) => flagLostWelcomes(tx, messages)),
    on(paymentConfirmed, async (tx, { invoice: { id, hallId } }) => {
      if (hallId) await creditInvoice(tx, hallId, id, null);
    }),
    on(invoiceRecovered, (tx, { invoice, terms }) => recoverPayment(tx, invoice, terms)),
  ],
  jobs: [processDelivery, sweepDeliveries, checkInvoice, sweepInvoices, watchSubscriptions],
};
