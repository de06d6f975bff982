import { accountDeleting } from "#server/accounts/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { eventDeleting } from "#server/wedding/events/signals";
import { addToPastTotals } from "./hall-figures.ts";
import { expireOffers } from "./offers/close-offer.ts";
import { offerRoutes } from "./offers/routes.ts";
import { returnToPool } from "./pool.ts";
import { hallRoutes } from "./routes.ts";

export const hallsFeature: Feature = {
  routes: [...hallRoutes, ...offerRoutes],
  jobs: [expireOffers],
  listeners: [
    on(accountDeleting, (tx, { account }) => returnToPool(tx, account)),
    on(eventDeleting, (tx, { event }) => addToPastTotals(tx, event)),
  ],
};
