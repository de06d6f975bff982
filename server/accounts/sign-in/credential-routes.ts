import type { Context } from "#server/platform/context";
import { type Actor, type Binding, handle, handleAction } from "#server/platform/http/binding";
import * as contract from "#shared/routes/accounts/credentials";
import type { Account } from "#shared/schema/accounts";
import { getAccount } from "../get-account.ts";
import { checkPassword } from "./attempts/check-password.ts";
import { setPassword } from "./set-password.ts";
import { beginSignIn } from "./sign-ins.ts";
import { checkTotp, enabledAuthenticator } from "./totp/check-totp.ts";
import { enableTotp, removeTotp, setUpTotp } from "./totp/manage-totp.ts";

/** Asks for the password again, in case the browser was left signed in. */
async function confirmPassword(ctx: Context, actor: Actor, password: string): Promise<Account> {
  const account = await getAccount(ctx, actor.id);
  await checkPassword(ctx, account, password, { address: actor.address, signedIn: true });
  return account;
}

export const credentialRoutes: Binding[] = [
  handleAction(contract.changePassword, async ({ ctx, actor, input, request }) => {
    await confirmPassword(ctx, actor, input.password);
    await beginSignIn(request, await setPassword(ctx, actor, actor.id, input.newPassword));
  }),
  handle(contract.getTotp, async ({ ctx, actor }) => {
    const authenticator = await enabledAuthenticator(ctx, actor.id);
    return {
      enabled: !!authenticator,
      recoveryCodesLeft: authenticator?.recoveryHashes.length ?? 0,
    };
  }),
  handle(contract.setUpTotp, async ({ ctx, actor, input }) =>
    setUpTotp(ctx, await confirmPassword(ctx, actor, input.password)),
  ),
  handle(contract.enableTotp, async ({ ctx, actor, input, request }) => {
    const { account, recoveryCodes } = await enableTotp(ctx, actor, input.totp);
    await beginSignIn(request, account);
    return { recoveryCodes };
  }),
  handleAction(contract.disableTotp, async ({ ctx, actor, input }) => {
    await confirmPassword(ctx, actor, input.password);
    await checkTotp(ctx, actor.id, input.totp, { address: actor.address, signedIn: true });
    await removeTotp(ctx, actor, actor.id);
  }),
];
