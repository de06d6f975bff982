import { messagesMoved } from "../outbox/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { followWelcomes } from "./shop/follow-welcomes.ts";
import { processDelivery, sweepDeliveries } from "./shop/process-delivery.ts";
import { shopRoutes } from "./shop/routes.ts";
import { subscriptionRoutes } from "./subscriptions/routes.ts";
import { checkInvoice, sweepInvoices } from "./subscriptions/settle-payment.ts";
import { watchSubscriptions } from "./subscriptions/watch-subscriptions.ts";

export const billingFeature: Feature = {
  routes: [...shopRoutes, ...subscriptionRoutes],
  listeners: [on(messagesMoved, (tx, { messages }) => followWelcomes(tx, messages))],
  jobs: [processDelivery, sweepDeliveries, checkInvoice, sweepInvoices, watchSubscriptions],
};
