import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import * as contract from "#shared/routes/hall-offers";
import { answerOffer, withdrawOffer } from "./close-offer.ts";
import { listMadeOffers, listReceivedOffers } from "./find-offers.ts";
import { makeOffer } from "./make-offer.ts";

export const offerRoutes: Binding[] = [
  handle(contract.makeOffer, ({ ctx, actor, input }) =>
    makeOffer(ctx, actor, { ...input, phone: requirePhone(input.phone) }),
  ),
  handle(contract.listMadeOffers, ({ ctx, actor, input }) => listMadeOffers(ctx, actor.id, input)),
  handleAction(contract.withdrawOffer, ({ ctx, actor, params }) =>
    withdrawOffer(ctx, actor.id, params.offerId),
  ),
  handle(contract.listReceivedOffers, ({ ctx, actor }) => listReceivedOffers(ctx, actor.id)),
  handleAction(contract.answerOffer, ({ ctx, actor, params, input }) =>
    answerOffer(ctx, actor, params.offerId, input.accept),
  ),
];
