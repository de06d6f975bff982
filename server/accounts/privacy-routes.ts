import { DONE } from "../../shared/routes/fields.ts";
import * as contract from "../../shared/routes/privacy.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { deleteAccountBy } from "./delete-account.ts";
import { exportAccount } from "./export-account.ts";
import { acceptPolicy } from "./policy/accept-policy.ts";
import { getPolicy } from "./policy/policy.ts";
import { endSignIn } from "./sign-ins.ts";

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
