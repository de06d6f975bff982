import { numbersSendingFor } from "#server/messaging/outbox/pacing/number-records";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/numbers/numbers";
import { getNumber } from "./get-number.ts";
import { startLinking } from "./linking/start-linking.ts";
import { unlinkNumber } from "./linking/unlink-number.ts";
import { listNumbers } from "./list-numbers.ts";
import { resumeNumber } from "./resume-number.ts";
import { viewLinking } from "./view-number.ts";

export const hostRoutes: Binding[] = [
  handle(contract.listNumbers, async ({ ctx, actor, input }) => {
    const list = await listNumbers(ctx, actor.id, input);
    const usesSharedNumber = !list.total && (await numbersSendingFor(ctx, actor.id)).length > 0;
    return { ...list, usesSharedNumber };
  }),
  handle(contract.addNumber, async ({ ctx, actor, input }) =>
    viewLinking(ctx, await startLinking(ctx, actor.id, input)),
  ),
  handle(contract.relinkNumber, async ({ ctx, actor, params, input }) =>
    viewLinking(ctx, await startLinking(ctx, actor.id, { ...input, ...params })),
  ),
  handle(contract.getLinking, async ({ ctx, actor, params }) =>
    viewLinking(ctx, await getNumber(ctx, actor.id, params.numberId)),
  ),
  handleAction(contract.resumeNumber, ({ ctx, actor, params }) =>
    resumeNumber(ctx, actor.id, params.numberId),
  ),
  handleAction(contract.unlinkNumber, ({ ctx, actor, params }) =>
    unlinkNumber(ctx, actor.id, params.numberId),
  ),
];
