import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { addressOf } from "#server/platform/http/address";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { readSetting } from "#server/platform/settings";
import type { SignInStep } from "#shared/routes/accounts/auth";
import { getSite, signUp } from "#shared/routes/accounts/sign-up";
import * as admin from "#shared/routes/admin/sign-up";
import { changeSupportPhone, supportPhone } from "../support-contact.ts";
import { rememberApplicant } from "./applicant.ts";
import { countRecentCodes } from "./codes.ts";
import { offerSignUpCode } from "./offer-code.ts";
import { changeSignUpSettings, isSignUpOffered, signUpSettings } from "./settings.ts";

export const signUpRoutes: Binding[] = [
  handle(signUp, async ({ ctx, input, request }): Promise<SignInStep> => {
    const phone = requirePhone(input.phone);
    const otp = await offerSignUpCode(ctx, phone, addressOf(request));
    await rememberApplicant(ctx, request, { ...input, phone });
    return { next: "otp", otp };
  }),
  handle(getSite, async ({ ctx }) => ({
    signUpOpen: await isSignUpOffered(ctx),
    supportPhone: await readSetting(ctx, supportPhone),
  })),
  handle(admin.getSignUpSettings, async ({ ctx }) => ({
    ...(await readSetting(ctx, signUpSettings)),
    ...(await countRecentCodes(ctx)),
    canSendCodes: await hasSystemNumber(ctx),
  })),
  handleAction(admin.setSignUpSettings, ({ ctx, actor, input }) =>
    changeSignUpSettings(ctx, actor, input),
  ),
  handleAction(admin.setSupportContact, ({ ctx, actor, input }) =>
    changeSupportPhone(ctx, actor, input.phone),
  ),
];
