import type { Feature } from "../platform/feature.ts";
import { congratulationRoutes } from "./congratulation-routes.ts";
import { inviteRoutes } from "./routes.ts";

export const invitesFeature: Feature = {
  routes: [...inviteRoutes, ...congratulationRoutes],
};
