import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { PROVIDERS } from "#server/messaging/channels/sms/providers";
import { publishEvent } from "#server/messaging/manager/publish-event";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { createLimiter } from "#server/platform/http/rate-limit";
import { sameSecret } from "#server/platform/secrets";
import { recordReportTime } from "./last-report.ts";

interface Report {
  token: string;
  body: Buffer;
  address: string;
}

const limitStrangers = createLimiter("sms-report", () => 60);

/**
 * A report names the message by our own id, so it counts even before the send has been answered,
 * or when it never was. One that cannot be read is dropped: having it again would not help.
 */
export async function receiveReport(ctx: Context, { token, body, address }: Report): Promise<void> {
  const gateway = await findSmsGateway(ctx);
  if (!gateway || !sameSecret(token, gateway.account.reportToken)) {
    await limitStrangers(ctx, address);
    throw new AppError(401, "wrong_report_token", "عنوان تقارير التسليم غير صحيح.");
  }
  // The admin may have changed providers while this message was on its way.
  const receipt = Object.values(PROVIDERS)
    .map((provider) => provider.readReport?.(body))
    .find(Boolean);
  if (!receipt) return;
  await publishEvent(ctx, gateway.number, { type: "receipt", receipt });
  await recordReportTime(ctx, gateway.number.id);
}
