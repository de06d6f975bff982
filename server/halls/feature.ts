import { accountDeleting } from "../accounts/signals.ts";
import { eventDeleting } from "../events/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { addToPastTotals } from "./hall-figures.ts";
import { returnToPool } from "./pool.ts";
import { hallRoutes } from "./routes.ts";

export const hallsFeature: Feature = {
  routes: hallRoutes,
  listeners: [
    on(accountDeleting, (tx, { account }) => returnToPool(tx, account)),
    on(eventDeleting, (tx, { event }) => addToPastTotals(tx, event)),
  ],
};
