import { messagesMoved } from "../outbox/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { announceLostCodes } from "./announce-lost-codes.ts";
import { credentialRoutes } from "./credential-routes.ts";
import { ensureFirstPolicy } from "./policy/policy.ts";
import { privacyRoutes } from "./privacy-routes.ts";
import { sendRecoveryCode } from "./recover-code.ts";
import { signInRoutes } from "./sign-in-routes.ts";
import { sweepCredentials } from "./sweep-credentials.ts";

export const accountsFeature: Feature = {
  routes: [...signInRoutes, ...credentialRoutes, ...privacyRoutes],
  listeners: [on(messagesMoved, (tx, { messages }) => announceLostCodes(tx, messages))],
  jobs: [sendRecoveryCode, sweepCredentials],
  prepare: ensureFirstPolicy,
};
