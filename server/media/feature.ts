import { getCard } from "../../shared/routes/media.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { viewCard } from "./view-card.ts";

export const mediaFeature: Feature = {
  routes: [
    handle(getCard, ({ ctx, actor, params, input }) =>
      viewCard(ctx, actor.id, params.eventId, input.guestId),
    ),
  ],
};
