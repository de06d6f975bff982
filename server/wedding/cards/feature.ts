import type { Feature } from "#server/platform/feature";
import { mediaRoutes } from "./routes.ts";

export const cardsFeature: Feature = { routes: mediaRoutes };
