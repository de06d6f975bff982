import { simulateSms } from "#server/messaging/channels/simulator/simulate-sms";
import type { Context } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import type { SmsAccount } from "./account.ts";
import type { GatewayAnswer, Submission } from "./provider.ts";
import { PROVIDERS } from "./providers.ts";

/** Hands one SMS to the account's provider, or in the demo to the simulator. It never throws. */
export function submit(
  ctx: Context,
  account: SmsAccount,
  submission: Submission,
): Promise<GatewayAnswer> {
  const { numberId, sender, provider, simulated } = account;
  if (!simulated) return PROVIDERS[provider].send(ctx.config, account, submission);
  return simulateSms(ctx, { ...submission, numberId, sender }).then(
    () => ({ kind: "accepted" }),
    (error: unknown) => ({ kind: "lost", detail: messageOf(error) }),
  );
}
