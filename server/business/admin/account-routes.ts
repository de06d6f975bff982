import { resumeAccount, suspendAccount } from "#server/accounts/management/suspension";
import { reissueCode } from "#server/accounts/sign-in/reissue-code";
import { setPassword } from "#server/accounts/sign-in/set-password";
import { beginSignIn } from "#server/accounts/sign-in/sign-ins";
import { forbidden } from "#server/platform/errors";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/admin/accounts";
import { adjustQuota } from "./adjust-quota.ts";
import { listLedger } from "./list-ledger.ts";
import { markPhoneVerified } from "./mark-phone-verified.ts";
import { removeAccount } from "./remove-account.ts";
import { STAFF } from "./staff.ts";

/** Actions on an account that are the same for every role. */
export const accountRoutes: Binding[] = [
  handle(contract.reissueCode, async ({ ctx, actor, params, request }) => {
    const roles =
      actor.role === "admin" ? (["user", "hall", ...STAFF] as const) : (["user"] as const);
    const issued = await reissueCode(ctx, actor, params.accountId, { roles });
    // An admin who replaces their own code stays signed in, to read the new one.
    if (issued.id === actor.id) await beginSignIn(request, issued);
    return issued;
  }),
  handleAction(contract.resetPassword, async ({ ctx, actor, params, input }) => {
    if (params.accountId.toLowerCase() === actor.id) {
      throw forbidden("own_password", "غيّر كلمة مرورك من صفحة «حسابي».");
    }
    await setPassword(ctx, actor, params.accountId, input.newPassword);
  }),
  handleAction(contract.markPhoneVerified, ({ ctx, actor, params }) =>
    markPhoneVerified(ctx, actor, params.accountId),
  ),
  handleAction(contract.suspendAccount, ({ ctx, actor, params }) =>
    suspendAccount(ctx, actor, params.accountId),
  ),
  handleAction(contract.resumeAccount, ({ ctx, actor, params }) =>
    resumeAccount(ctx, actor, params.accountId),
  ),
  handleAction(contract.adjustQuota, ({ ctx, actor, params, input }) =>
    adjustQuota(ctx, actor, params.accountId, input),
  ),
  handle(contract.listLedger, ({ ctx, params, input }) => listLedger(ctx, params.accountId, input)),
  handleAction(contract.removeAccount, ({ ctx, actor, params }) =>
    removeAccount(ctx, actor, params.accountId),
  ),
];
