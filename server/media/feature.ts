import type { Feature } from "../platform/feature.ts";
import { mediaRoutes } from "./routes.ts";

export const mediaFeature: Feature = { routes: mediaRoutes };
