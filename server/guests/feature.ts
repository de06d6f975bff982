import type { Feature } from "../platform/feature.ts";
import { ReaderPool } from "./imports/reader-pool.ts";
import { importRoutes } from "./imports/routes.ts";
import { keepSharedContacts } from "./imports/shared-contacts.ts";
import { sweepImports } from "./imports/sweep-imports.ts";
import { guestRoutes } from "./routes.ts";

export const guestsFeature: Feature = {
  routes: [...guestRoutes, ...importRoutes(new ReaderPool())],
  listeners: [keepSharedContacts],
  jobs: [sweepImports],
};
