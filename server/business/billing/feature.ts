import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { flagLostWelcomes } from "./shop/flag-lost-welcomes.ts";
import { processDelivery, sweepDeliveries } from "./shop/process-delivery.ts";
import { shopRoutes } from "./shop/routes.ts";
import { checkInvoice, sweepInvoices } from "./subscriptions/check-payment.ts";
import { subscriptionRoutes } from "./subscriptions/routes.ts";
import { watchSubscriptions } from "./subscriptions/watch-subscriptions.ts";

export const billingFeature: Feature = {
  routes: [...shopRoutes, ...subscriptionRoutes],
  listeners: [on(messagesMoved, (tx, { messages }) => flagLostWelcomes(tx, messages))],
  jobs: [processDelivery, sweepDeliveries, checkInvoice, sweepInvoices, watchSubscriptions],
};
