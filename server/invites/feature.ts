import { answerInvite } from "../../shared/routes/invites.ts";
import { recordAnswer } from "../guests/record-answer.ts";
import { guestAnswered } from "../guests/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { on } from "../platform/signals.ts";
import { findInvite } from "./find-invite.ts";
import { queuePass } from "./queue-pass.ts";

export const invitesFeature: Feature = {
  routes: [
    handle(answerInvite, async ({ ctx, params, input }) => {
      const invite = await findInvite(ctx, params.token);
      const { guest } = await recordAnswer(ctx, invite, { ...input, source: "page" });
      const pass = guest.rsvp === "accepted" ? guest.pass : undefined;
      return { rsvp: guest.rsvp, seats: guest.acceptedSeats, pass };
    }),
  ],
  listeners: [on(guestAnswered, (ctx, invite) => queuePass(ctx, invite))],
};
