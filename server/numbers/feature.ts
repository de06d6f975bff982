import * as connect from "../../shared/routes/connect.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { numberPaused } from "../outbox/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { on } from "../platform/signals.ts";
import { numberDropped, numberLinked } from "../whatsapp/signals.ts";
import { adminRoutes } from "./admin-routes.ts";
import { followConnectLink, markConnectLinksUsed, startByConnectLink } from "./connect-links.ts";
import { hostRoutes } from "./host-routes.ts";
import { notifyHost } from "./notify-host.ts";
import { replaceEarlierLinks } from "./replace-earlier-links.ts";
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
