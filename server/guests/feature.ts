import type { Feature } from "../platform/feature.ts";
import { guestRoutes } from "./routes.ts";

export const guestsFeature: Feature = { routes: guestRoutes };
