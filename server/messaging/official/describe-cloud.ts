import { templateNameOf } from "#server/messaging/channels/cloud/account";
import { reachedToday } from "#server/messaging/channels/cloud/daily-cap";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import { TEMPLATE_KEYS, type TemplateKey } from "#shared/messaging/cloud-templates";
import { type getCloud, hearCloudWebhook } from "#shared/routes/official";
import { findCloudNumber } from "./find-cloud-number.ts";
import { lastWebhookAt } from "./last-webhook.ts";
import { describeLateError } from "./late-error.ts";

/** Derived rather than stored, so that the webhook can be registered before anything is saved. */
export function verifyTokenOf(ctx: Context): string {
  return ctx.secrets.hash("cloud-verify-token", "").slice(0, 32);
}

export async function describeCloud(ctx: Context): Promise<Reply<typeof getCloud>> {
  const webhook = {
    webhookUrl: ctx.config.PUBLIC_URL + hearCloudWebhook.path,
    verifyToken: verifyTokenOf(ctx),
  };
  const cloud = await findCloudNumber(ctx);
  if (!cloud) return { ...webhook, number: null };

  const { account, number } = cloud;
  const names = TEMPLATE_KEYS.map((key) => [key, templateNameOf(account, key)]);
  return {
    ...webhook,
    number: {
      id: number.id,
      phone: account.phone,
      phoneNumberId: account.phoneNumberId,
      forSystem: number.forSystem,
      openToHosts: number.openToHosts,
      pauseReason: pauseOf(number, ctx.clock.now()),
      dailyCap: account.dailyCap,
      reachedToday: await reachedToday(ctx),
      heardAt: await lastWebhookAt(ctx, number.id),
      lateError: await describeLateError(ctx),
      templateNames: Object.fromEntries(names) as Record<TemplateKey, string>,
    },
  };
}
