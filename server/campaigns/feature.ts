import * as contract from "../../shared/routes/campaigns.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { sendInvitations } from "./send-invitations.ts";

export const campaignsFeature: Feature = {
  routes: [
    handle(contract.sendInvitations, async ({ ctx, actor, params, input }) => ({
      queued: await sendInvitations(ctx, actor.id, params.eventId, input),
    })),
  ],
};
