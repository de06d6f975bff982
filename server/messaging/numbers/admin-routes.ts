import { recordAudit } from "#server/ledger/audit/record-audit";
import { sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { type Context, inTransaction } from "#server/platform/context";
import { type Actor, type Binding, handle, handleAction } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import { DONE } from "#shared/routes/fields";
import * as channels from "#shared/routes/numbers/channels";
import type { Linking } from "#shared/routes/numbers/numbers";
import * as limits from "#shared/routes/numbers/sending-limits";
import * as system from "#shared/routes/numbers/system-numbers";
import { assignNumber } from "./admin/assign-number.ts";
import { changeLimits, exemptNumber } from "./admin/change-limits.ts";
import { changeChannels, viewChannels } from "./admin/channels.ts";
import { queueHealth } from "./admin/queue-health.ts";
import { searchNumbers } from "./admin/search-numbers.ts";
import { getNumber } from "./get-number.ts";
import { createConnectLink } from "./linking/connect-links.ts";
import { type LinkRequest, startLinking } from "./linking/start-linking.ts";
import { unlinkNumber } from "./linking/unlink-number.ts";
import { listNumbers } from "./list-numbers.ts";
import { resumeNumber } from "./resume-number.ts";
import { viewLinking } from "./view-number.ts";

async function linkAsAdmin(ctx: Context, actor: Actor, request: LinkRequest): Promise<Linking> {
  return viewLinking(ctx, await startLinking(ctx, null, request, actor));
}

export const adminRoutes: Binding[] = [
  handle(system.listSystemNumbers, ({ ctx, input }) => listNumbers(ctx, null, input)),
  handle(system.addSystemNumber, ({ ctx, actor, input }) => linkAsAdmin(ctx, actor, input)),
  handle(system.relinkSystemNumber, ({ ctx, actor, params, input }) =>
    linkAsAdmin(ctx, actor, { ...input, ...params }),
  ),
  handle(system.getSystemLinking, async ({ ctx, params }) =>
    viewLinking(ctx, await getNumber(ctx, null, params.numberId)),
  ),
  handleAction(system.assignSystemNumber, ({ ctx, actor, params, input }) =>
    assignNumber(ctx, actor, params.numberId, input),
  ),
  handle(system.resumeSystemNumber, ({ ctx, actor, params }) =>
    inTransaction(ctx, async (tx) => {
      await resumeNumber(tx, null, params.numberId);
      await recordAudit(tx, { action: "number.resumed", actor, detail: params });
      return DONE;
    }),
  ),
  handle(system.unlinkSystemNumber, ({ ctx, actor, params }) =>
    inTransaction(ctx, async (tx) => {
      await unlinkNumber(tx, null, params.numberId);
      await recordAudit(tx, { action: "number.unlinked", actor, detail: params });
      return DONE;
    }),
  ),
  handle(system.createConnectLink, ({ ctx, actor, input }) =>
    createConnectLink(ctx, actor, input.numberId),
  ),
  handle(system.getQueueHealth, ({ ctx }) => queueHealth(ctx)),
  handle(channels.getChannels, ({ ctx }) => viewChannels(ctx)),
  handleAction(channels.setChannels, ({ ctx, actor, input }) => changeChannels(ctx, actor, input)),
  handle(limits.getSendingLimits, ({ ctx }) => readSetting(ctx, sendingLimits)),
  handleAction(limits.setSendingLimits, ({ ctx, actor, input }) => changeLimits(ctx, actor, input)),
  handle(limits.searchNumbers, ({ ctx, input }) => searchNumbers(ctx, input)),
  handleAction(limits.exemptNumber, ({ ctx, actor, params, input }) =>
    exemptNumber(ctx, actor, params.numberId, input.exempt),
  ),
];
