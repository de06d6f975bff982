import { notifyAdmins } from "#server/accounts/notify-admins";
import { problemOf } from "#server/messaging/channels/sms/last-problem";
import { numberDropped } from "#server/messaging/manager/signals";
import { numberPaused } from "#server/messaging/outbox/messages/signals";
import type { Context } from "#server/platform/context";
import { jobFailed } from "#server/platform/jobs";
import { type Listener, on } from "#server/platform/signals";
import { jobName } from "#shared/admin/job-names";
import { DAY, HOUR } from "#shared/basics/dates";
import { type PauseReason, TROUBLES } from "#shared/messaging/numbers";
import { SMS_PROBLEMS } from "#shared/messaging/sms/problems";
import type { WhatsAppNumber } from "#shared/schema/numbers";

const FAILURES_BEFORE_ALERT = 3;

/** Goes into an alert's key, so that a lasting fault is reported only once per period. */
function periodOf(ctx: Context, length: number): number {
  return Math.floor(ctx.clock.now().getTime() / length);
}

async function describePause(
  ctx: Context,
  number: WhatsAppNumber,
  reason: PauseReason,
): Promise<string> {
  const admin = `${ctx.config.PUBLIC_URL}/admin`;
  const problem = await problemOf(ctx, number);
  const { title } = problem ? SMS_PROBLEMS[problem] : TROUBLES[reason];
  return number.channel === "sms"
    ? `توقف إرسال الرسائل النصية: ${title}. راجع المزوّد هنا:\n${admin}/sms`
    : `توقف الإرسال من رقم المنصة \u200e${number.phone ?? ""}: ${title}. راجعه هنا:\n${admin}/numbers`;
}

export const alerts: Listener[] = [
  on(numberDropped, async (ctx, { number }) => {
    if (number.hostId) return;
    await notifyAdmins(
      ctx,
      `number-dropped:${number.id}:${periodOf(ctx, HOUR)}`,
      `انقطع اتصال رقم المنصة \u200e${number.phone ?? ""}. راجع أرقام المنصة في لوحة الإدارة:\n${ctx.config.PUBLIC_URL}/admin/numbers`,
    );
  }),
  on(numberPaused, async (ctx, { number, reason }) => {
    if (number.hostId) return;
    await notifyAdmins(
      ctx,
      `number-paused:${number.id}:${periodOf(ctx, HOUR)}`,
      await describePause(ctx, number, reason),
    );
  }),
  on(jobFailed, async (ctx, { name, failuresInARow }) => {
    if (failuresInARow < FAILURES_BEFORE_ALERT) return;
    await notifyAdmins(
      ctx,
      `job-failing:${name}:${periodOf(ctx, DAY)}`,
      `مهمة «${jobName(name)}» تفشل باستمرار. تجد السبب هنا:\n${ctx.config.PUBLIC_URL}/admin/jobs`,
    );
  }),
];
