import { eq } from "drizzle-orm";
import type { Request } from "express";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { remaining } from "#server/ledger/quota/balance";
import type { Context } from "#server/platform/context";
import { addressOf } from "#server/platform/http/address";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { getMe, login, logout, type SignInStep } from "#shared/routes/accounts/auth";
import * as steps from "#shared/routes/accounts/sign-in-steps";
import type { Account } from "#shared/schema/accounts";
import { cohosts } from "#shared/schema/cohosts";
import { getAccount } from "./get-account.ts";
import { checkCredentials } from "./sign-in/check-credentials.ts";
import { mustProvePhone, offerOtp, provePhone } from "./sign-in/phone-proof.ts";
import { requestRecovery } from "./sign-in/recover-code.ts";
import {
  accountAtSecondStep,
  authenticateByCookie,
  beginSecondStep,
  beginSignIn,
  endSignIn,
} from "./sign-in/sign-ins.ts";
import { checkTotp, enabledAuthenticator } from "./sign-in/totp/check-totp.ts";
import { applicantOf } from "./sign-up/applicant.ts";
import { finishSignUp } from "./sign-up/finish-sign-up.ts";
import { offerSignUpCode } from "./sign-up/offer-code.ts";

async function completeSignIn(
  ctx: Context,
  request: Request,
  account: Account,
  newCode?: string,
): Promise<SignInStep> {
  const actor = { id: account.id, address: addressOf(request) };
  await recordAudit(ctx, { action: "sign_in.succeeded", actor, detail: { role: account.role } });
  await beginSignIn(request, account);
  return { next: "done", role: account.role, code: newCode };
}

export const signInRoutes: Binding[] = [
  handle(login, async ({ ctx, input, request }): Promise<SignInStep> => {
    const account = await checkCredentials(ctx, input, addressOf(request));
    if (!account) return { next: "password" };
    if (mustProvePhone(account)) {
      await beginSecondStep(ctx, request, account, "otp");
      return { next: "otp", otp: await offerOtp(ctx, account.id) };
    }
    if (await enabledAuthenticator(ctx, account.id)) {
      await beginSecondStep(ctx, request, account, "totp");
      return { next: "totp" };
    }
    return completeSignIn(ctx, request, account);
  }),
  handle(steps.verifyOtp, async ({ ctx, input, request }) => {
    const applicant = applicantOf(ctx, request);
    if (applicant) {
      const { account, code } = await finishSignUp(ctx, applicant, input.otp, addressOf(request));
      return completeSignIn(ctx, request, account, code);
    }
    const account = await accountAtSecondStep(ctx, request, "otp");
    await provePhone(ctx, account.id, input.otp, addressOf(request));
    return completeSignIn(ctx, request, account);
  }),
  handle(steps.resendOtp, async ({ ctx, request }): Promise<SignInStep> => {
    const applicant = applicantOf(ctx, request);
    if (applicant) {
      const otp = await offerSignUpCode(ctx, applicant.phone, addressOf(request), { again: true });
      return { next: "otp", otp };
    }
    const account = await accountAtSecondStep(ctx, request, "otp");
    if (!mustProvePhone(account)) return completeSignIn(ctx, request, account);
    return { next: "otp", otp: await offerOtp(ctx, account.id, { again: true }) };
  }),
  handle(steps.verifyTotp, async ({ ctx, input, request }) => {
    const account = await accountAtSecondStep(ctx, request, "totp");
    await checkTotp(ctx, account.id, input.totp, { address: addressOf(request) });
    return completeSignIn(ctx, request, account);
  }),
  handleAction(steps.recoverCode, ({ ctx, input }) => requestRecovery(ctx, input.phone)),
  handleAction(logout, ({ request }) => endSignIn(request)),
  handle(steps.getVisitor, async ({ ctx, request, response }) => ({
    role: (await authenticateByCookie(ctx, request, response))?.role ?? null,
  })),
  handle(getMe, async ({ ctx, actor }) => {
    const account = await getAccount(ctx, actor.id);
    return {
      ...account,
      isCoAdmin: account.role === "coadmin",
      messagesRemaining: remaining(account),
      onlyCohosts:
        account.messageQuota === 0 &&
        !account.signedUpAt &&
        (await ctx.db.$count(cohosts, eq(cohosts.accountId, actor.id))) > 0,
      shopUrl: (account.role === "user" && !account.hallId && ctx.config.SHOP_URL) || null,
      hold: actor.hold ?? null,
    };
  }),
];
