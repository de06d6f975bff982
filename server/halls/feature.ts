import { accountDeleting } from "../accounts/signals.ts";
import { eventDeleting } from "../events/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { keepTotals } from "./hall-figures.ts";
import { takeBack } from "./pool.ts";
import { hallRoutes } from "./routes.ts";

export const hallsFeature: Feature = {
  routes: hallRoutes,
  listeners: [
    on(accountDeleting, (tx, { account }) => takeBack(tx, account)),
    on(eventDeleting, (tx, { event }) => keepTotals(tx, event)),
  ],
};
