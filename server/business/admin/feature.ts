import { publishPolicy } from "#server/accounts/privacy/policy";
import { liftBan, listBans } from "#server/accounts/sign-in/attempts/bans";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { getPlatformFigures } from "#shared/routes/admin/figures";
import * as security from "#shared/routes/admin/security";
import { listEventCosts as eventCostsRoute } from "#shared/routes/numbers/channels";
import { accountRoutes } from "./account-routes.ts";
import { directoryRoutes } from "./directory-routes.ts";
import { listAudit, listAuditActions } from "./list-audit.ts";
import { listEventCosts } from "./list-event-costs.ts";
import { platformFigures } from "./platform-figures.ts";

export const adminFeature: Feature = {
  routes: [
    ...accountRoutes,
    ...directoryRoutes,
    handle(getPlatformFigures, ({ ctx }) => platformFigures(ctx)),
    handle(eventCostsRoute, ({ ctx, input }) => listEventCosts(ctx, input)),
    handle(security.listBans, ({ ctx, input }) => listBans(ctx, input)),
    handleAction(security.liftBan, ({ ctx, actor, input }) => liftBan(ctx, actor, input.address)),
    handle(security.listAudit, ({ ctx, input }) => listAudit(ctx, input)),
    handle(security.listAuditActions, ({ ctx }) => listAuditActions(ctx)),
    handle(security.publishPolicy, ({ ctx, actor, input }) =>
      publishPolicy(ctx, actor, input.text),
    ),
  ],
};
