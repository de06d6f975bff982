import { messageHeard } from "#server/messaging/manager/signals";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import { guestsDeleting } from "#server/wedding/guests/signals";
import * as contract from "#shared/routes/open-link";
import { answerWaiting } from "./answer-waiting.ts";
import { acceptLinkRequest, ignoreLinkRequest } from "./decide-request.ts";
import { forgetGuests } from "./forget-guests.ts";
import { hearCode } from "./hear-code.ts";
import { listLinkRequests } from "./list-requests.ts";
import { getOpenLink, renewOpenLink, setOpenLink } from "./manage-link.ts";

export const openLinkFeature: Feature = {
  routes: [
    handle(contract.getOpenLink, ({ ctx, actor, params }) =>
      getOpenLink(ctx, actor.id, params.eventId),
    ),
    handle(contract.setOpenLink, ({ ctx, actor, params, input }) =>
      setOpenLink(ctx, actor.id, params.eventId, input),
    ),
    handle(contract.renewOpenLink, ({ ctx, actor, params }) =>
      renewOpenLink(ctx, actor.id, params.eventId),
    ),
    handle(contract.listLinkRequests, ({ ctx, actor, params, input }) =>
      listLinkRequests(ctx, actor.id, params.eventId, input),
    ),
    handle(contract.acceptLinkRequest, ({ ctx, actor, params, input }) =>
      acceptLinkRequest(ctx, actor.id, params.requestId, input),
    ),
    handleAction(contract.ignoreLinkRequest, ({ ctx, actor, params }) =>
      ignoreLinkRequest(ctx, actor.id, params.requestId),
    ),
  ],
  listeners: [on(messageHeard, hearCode), on(guestsDeleting, forgetGuests)],
  jobs: [answerWaiting],
};
