import { eventDeleting } from "../events/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { hostRoutes } from "./host-routes.ts";
import { deleteScanners } from "./revoke-scanner.ts";
import { staffRoutes } from "./staff-routes.ts";

export const checkinFeature: Feature = {
  routes: [...staffRoutes, ...hostRoutes],
  listeners: [on(eventDeleting, (ctx, { event }) => deleteScanners(ctx, event.id))],
};
