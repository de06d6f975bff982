import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { problemOf } from "#server/messaging/channels/sms/last-problem";
import { PROVIDERS } from "#server/messaging/channels/sms/providers";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import type { getSms } from "#shared/routes/sms";
import { lastReportAt } from "./last-report.ts";

export async function describeGateway(ctx: Context): Promise<Reply<typeof getSms>["gateway"]> {
  const gateway = await findSmsGateway(ctx);
  if (!gateway) return null;
  const { number } = gateway;
  const { provider, sender, countries, anyHour, simulated = false } = gateway.account;
  return {
    id: number.id,
    provider,
    sender,
    countries,
    anyHour,
    simulated,
    pauseReason: pauseOf(number, ctx.clock.now()),
    problem: await problemOf(ctx, number),
    hasReports: PROVIDERS[provider].readReport !== undefined,
    reportedAt: await lastReportAt(ctx, number.id),
  };
}
