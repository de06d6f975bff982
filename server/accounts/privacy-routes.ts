import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Binding, handle } from "#server/platform/http/binding";
import * as contract from "#shared/routes/accounts/privacy";
import { DONE } from "#shared/routes/fields";
import { acceptPolicy } from "./privacy/accept-policy.ts";
import { deleteAccountBy } from "./privacy/delete-account.ts";
import { exportAccount } from "./privacy/export-account.ts";
import { getPolicy } from "./privacy/policy.ts";
import { endSignIn } from "./sign-in/sign-ins.ts";

export const privacyRoutes: Binding[] = [
  handle(contract.getPolicy, ({ ctx }) => getPolicy(ctx)),
  handle(contract.acceptPolicy, async ({ ctx, actor, input }) => {
    await acceptPolicy(ctx, actor, input.version);
    return DONE;
  }),
  handle(contract.exportAccount, async ({ ctx, actor, response }) => {
    const data = await exportAccount(ctx, actor.id);
    await recordAudit(ctx, { action: "account.exported", actor });
    response.set("Cache-Control", "no-store").attachment("my-data.json");
    response.send(JSON.stringify(data, null, 2));
  }),
  handle(contract.deleteOwnAccount, async ({ ctx, actor, request }) => {
    await deleteAccountBy(ctx, actor, actor);
    await endSignIn(request);
    return DONE;
  }),
];
