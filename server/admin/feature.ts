import { getPlatformFigures } from "../../shared/routes/admin-figures.ts";
import * as security from "../../shared/routes/admin-security.ts";
import { DONE } from "../../shared/routes/fields.ts";
import { liftBan, listBans } from "../accounts/attempts/bans.ts";
import { publishPolicy } from "../accounts/policy/policy.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { accountRoutes } from "./account-routes.ts";
import { directoryRoutes } from "./directory-routes.ts";
import { listAudit, listAuditActions } from "./list-audit.ts";
import { platformFigures } from "./platform-figures.ts";

export const adminFeature: Feature = {
  routes: [
    ...accountRoutes,
    ...directoryRoutes,
    handle(getPlatformFigures, ({ ctx }) => platformFigures(ctx)),
    handle(security.listBans, ({ ctx, input }) => listBans(ctx, input)),
    handle(security.liftBan, async ({ ctx, actor, input }) => {
      await liftBan(ctx, actor, input.address);
      return DONE;
    }),
    handle(security.listAudit, ({ ctx, input }) => listAudit(ctx, input)),
    handle(security.listAuditActions, ({ ctx }) => listAuditActions(ctx)),
    handle(security.publishPolicy, ({ ctx, actor, input }) =>
      publishPolicy(ctx, actor, input.text),
    ),
  ],
};
