import { recordAudit } from "#server/ledger/audit/record-audit";
import { numberDropped, numberLinked } from "#server/messaging/manager/signals";
import { numberPaused } from "#server/messaging/outbox/messages/signals";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import * as connect from "#shared/routes/numbers/connect";
import { adminRoutes } from "./admin-routes.ts";
import { hostRoutes } from "./host-routes.ts";
import {
  followConnectLink,
  markConnectLinksUsed,
  startByConnectLink,
} from "./linking/connect-links.ts";
import { replaceEarlierLinks } from "./linking/replace-earlier-links.ts";
import { notifyHost } from "./notify-host.ts";
import { sweepNumbers } from "./sweep-numbers.ts";

export const numbersFeature: Feature = {
  routes: [
    ...hostRoutes,
    ...adminRoutes,
    handle(connect.followConnectLink, ({ ctx, input }) => followConnectLink(ctx, input.token)),
    handle(connect.startConnectLink, ({ ctx, input }) =>
      startByConnectLink(ctx, input.token, input.phone),
    ),
  ],
  listeners: [
    on(numberLinked, (ctx, { number }) => replaceEarlierLinks(ctx, number)),
    on(numberLinked, async (ctx, { number: { id: numberId, hostId } }) => {
      if (hostId) return;
      await markConnectLinksUsed(ctx, numberId);
      await recordAudit(ctx, { action: "number.linked", actor: null, detail: { numberId } });
    }),
    on(numberPaused, (ctx, { number, reason }) => notifyHost(ctx, number, reason)),
    on(numberDropped, (ctx, { number, reason }) => notifyHost(ctx, number, reason)),
  ],
  jobs: [sweepNumbers],
};
