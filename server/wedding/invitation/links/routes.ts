import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as adminContract from "#shared/routes/admin/paid-links";
import * as contract from "#shared/routes/links";
import { getLinkRule, setLinkRule } from "./admin-rule.ts";
import { payForLinks } from "./pay-for-links.ts";
import { reviewLinks } from "./price-links.ts";

export const linkRoutes: Binding[] = [
  handle(contract.reviewLinks, ({ ctx, actor, params, input }) =>
    reviewLinks(ctx, actor.id, params.eventId, input),
  ),
  handle(contract.payForLinks, ({ ctx, actor, params, input }) =>
    payForLinks(ctx, actor.id, params.eventId, input),
  ),
  handle(adminContract.getLinkRule, ({ ctx }) => getLinkRule(ctx)),
  handleAction(adminContract.setLinkRule, ({ ctx, actor, input }) =>
    setLinkRule(ctx, actor, input.everyone),
  ),
];
