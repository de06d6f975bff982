import type { Feature } from "#server/platform/feature";
import { congratulationRoutes } from "./congratulation-routes.ts";
import { linkRoutes } from "./links/routes.ts";
import { inviteRoutes } from "./routes.ts";

export const invitationFeature: Feature = {
  routes: [...inviteRoutes, ...congratulationRoutes, ...linkRoutes],
};
