import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import { on } from "#server/platform/signals";
import { guestAnswered } from "#server/wedding/guests/signals";
import * as adminContract from "#shared/routes/admin/replacement-credit";
import * as contract from "#shared/routes/chairs";
import { creditDeclineJob, creditLateJob, onGuestAnswered } from "./credit-declines.ts";
import { inviteReservesJob } from "./invite-by-itself.ts";
import { inviteReserves, reviewReserves } from "./invite-reserves.ts";
import { replacementShare, setReplacementShare } from "./replacement-share.ts";
import { listReserves, moveReserves, orderReserves, setReservePlan } from "./reserve-list.ts";
import { viewChairs } from "./view-chairs.ts";

export const chairsFeature: Feature = {
  routes: [
    handle(contract.getChairs, ({ ctx, actor, params }) =>
      viewChairs(ctx, actor.id, params.eventId),
    ),
    handle(contract.listReserves, ({ ctx, actor, params, input }) =>
      listReserves(ctx, actor.id, params.eventId, input),
    ),
    handle(contract.moveReserves, ({ ctx, actor, params, input }) =>
      moveReserves(ctx, actor.id, params.eventId, input),
    ),
    handleAction(contract.placeReserves, ({ ctx, actor, params, input }) =>
      orderReserves(ctx, actor.id, params.eventId, input),
    ),
    handleAction(contract.setReservePlan, ({ ctx, actor, params, input }) =>
      setReservePlan(ctx, actor.id, params.eventId, input),
    ),
    handle(contract.reviewReserves, ({ ctx, actor, params }) =>
      reviewReserves(ctx, actor.id, params.eventId),
    ),
    handle(contract.inviteReserves, async ({ ctx, actor, params, input }) => ({
      queued: await inviteReserves(ctx, actor.id, params.eventId, input),
    })),
    handle(adminContract.getReplacementShare, async ({ ctx }) => ({
      percent: await readSetting(ctx, replacementShare),
    })),
    handleAction(adminContract.setReplacementShare, ({ ctx, actor, input }) =>
      setReplacementShare(ctx, actor, input.percent),
    ),
  ],
  listeners: [on(guestAnswered, onGuestAnswered)],
  jobs: [inviteReservesJob, creditDeclineJob, creditLateJob],
};
