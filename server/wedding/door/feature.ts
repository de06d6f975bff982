import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { eventDeleting, sectionDeleting } from "#server/wedding/events/signals";
import { hostRoutes } from "./host-routes.ts";
import { requireNoDoors } from "./scanners/require-no-doors.ts";
import { deleteScanners } from "./scanners/revoke-scanner.ts";
import { staffRoutes } from "./staff-routes.ts";

export const doorFeature: Feature = {
  routes: [...staffRoutes, ...hostRoutes],
  listeners: [
    on(eventDeleting, (ctx, { event }) => deleteScanners(ctx, event.id)),
    on(sectionDeleting, (ctx, { section }) => requireNoDoors(ctx, section)),
  ],
};
