import type { Feature } from "#server/platform/feature";
import { defaultDesign } from "./designs/find-design.ts";
import { fillPalettes } from "./palette/fill-palettes.ts";
import { mediaRoutes } from "./routes.ts";
import { convertCard } from "./upload/conversion/convert-card.ts";
import { conversionRoutes } from "./upload/conversion/routes.ts";
import { sweepConversions } from "./upload/conversion/sweep-conversions.ts";

export const cardsFeature: Feature = {
  routes: [...mediaRoutes, ...conversionRoutes],
  jobs: [convertCard, sweepConversions, fillPalettes],
  // A faulty design stops the start, and not somebody's invitations.
  async prepare() {
    defaultDesign();
  },
};
