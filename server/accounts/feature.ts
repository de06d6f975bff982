import { messagesMoved } from "#server/messaging/outbox/messages/signals";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { on } from "#server/platform/signals";
import { getContact } from "#shared/routes/contact";
import { announceLostCodes } from "./announce-lost-codes.ts";
import { findContact } from "./find-contact.ts";
import { ensureFirstPolicy } from "./privacy/policy.ts";
import { privacyRoutes } from "./privacy-routes.ts";
import { credentialRoutes } from "./sign-in/credential-routes.ts";
import { sendRecoveryCode } from "./sign-in/recover-code.ts";
import { sweepCredentials } from "./sign-in/sweep-credentials.ts";
import { signInRoutes } from "./sign-in-routes.ts";
import { sweepSignUpCodes } from "./sign-up/codes.ts";
import { signUpRoutes } from "./sign-up/routes.ts";

export const accountsFeature: Feature = {
  routes: [
    ...signInRoutes,
    ...signUpRoutes,
    ...credentialRoutes,
    ...privacyRoutes,
    handle(getContact, async ({ ctx, signedIn }) => ({
      contact: await findContact(ctx, (await signedIn())?.id),
    })),
  ],
  listeners: [on(messagesMoved, (tx, { messages }) => announceLostCodes(tx, messages))],
  jobs: [sendRecoveryCode, sweepCredentials, sweepSignUpCodes],
  prepare: ensureFirstPolicy,
};
