import { templateNameOf } from "#server/messaging/channels/cloud/account";
import { readApprovals } from "#server/messaging/channels/cloud/approvals";
import { reachedToday } from "#server/messaging/channels/cloud/daily-cap";
import { isManaged } from "#server/messaging/channels/cloud/management";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import { TEMPLATE_KEYS, type TemplateKey } from "#shared/messaging/cloud-templates";
import { type getCloud, hearCloudWebhook } from "#shared/routes/official";
import { describeTemplates } from "./describe-templates.ts";
import { findCloudNumber } from "./find-cloud-number.ts";
import { lastWebhookAt } from "./last-webhook.ts";
import { describeLateError } from "./late-error.ts";
import { readProgress } from "./set-up-progress.ts";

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
  const now = ctx.clock.now();
  const approvals = await readApprovals(ctx, number.id);
  const progress = await readProgress(ctx);
  const { state, problem, checkedAt } = progress;
  const names = TEMPLATE_KEYS.map((key) => [key, templateNameOf(account, key)]);
  return {
    ...webhook,
    number: {
      id: number.id,
      phone: account.phone,
      phoneNumberId: account.phoneNumberId,
      businessAccountId: account.businessAccountId ?? null,
      appId: account.appId ?? null,
      forSystem: number.forSystem,
      openToHosts: number.openToHosts,
      pauseReason: pauseOf(number, now),
      dailyCap: account.dailyCap,
      reachedToday: await reachedToday(ctx),
      heardAt: await lastWebhookAt(ctx, number.id),
      lateError: await describeLateError(ctx),
      templateNames: Object.fromEntries(names) as Record<TemplateKey, string>,
      limited: approvals.limitedUntil > now.getTime(),
      setUp: isManaged(account)
        ? { state, problem, checkedAt: checkedAt ? new Date(checkedAt) : null }
        : null,
      templates: describeTemplates(account, approvals, progress, now),
    },
  };
}
