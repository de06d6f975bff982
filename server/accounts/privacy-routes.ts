import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { jsonInPieces, sendPieces } from "#server/platform/http/send-pieces";
import { limitExports } from "#server/platform/limit-exports";
import * as contract from "#shared/routes/accounts/privacy";
import { acceptPolicy } from "./privacy/accept-policy.ts";
import { deleteAccountBy } from "./privacy/delete-account.ts";
import { exportAccount } from "./privacy/export-account.ts";
import { getPolicy } from "./privacy/policy.ts";
import { endSignIn } from "./sign-in/sign-ins.ts";

export const privacyRoutes: Binding[] = [
  handle(contract.getPolicy, ({ ctx }) => getPolicy(ctx)),
  handleAction(contract.acceptPolicy, ({ ctx, actor, input }) =>
    acceptPolicy(ctx, actor, input.version),
  ),
  handle(contract.exportAccount, ({ ctx, actor, response }) =>
    limitExports(actor.id, response, async () => {
      const data = await exportAccount(ctx, actor.id);
      await recordAudit(ctx, { action: "account.exported", actor });
      response.set("Cache-Control", "no-store").attachment("my-data.json");
      await sendPieces(response, jsonInPieces(data, 2));
    }),
  ),
  handleAction(contract.deleteOwnAccount, async ({ ctx, actor, request }) => {
    await deleteAccountBy(ctx, actor, actor);
    await endSignIn(request);
  }),
];
