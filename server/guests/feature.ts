import * as contract from "../../shared/routes/guests.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { addGuest } from "./add-guest.ts";
import { viewGuest } from "./view-guest.ts";

export const guestsFeature: Feature = {
  routes: [
    handle(contract.addGuest, async ({ ctx, actor, params, input }) =>
      viewGuest(ctx, await addGuest(ctx, actor.id, params.eventId, input)),
    ),
  ],
};
