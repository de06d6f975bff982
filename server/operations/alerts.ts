import { notifyAdmins } from "#server/accounts/notify-admins";
import { numberDropped } from "#server/messaging/manager/signals";
import { numberPaused } from "#server/messaging/outbox/messages/signals";
import type { Context } from "#server/platform/context";
import { jobFailed } from "#server/platform/jobs";
import { type Listener, on } from "#server/platform/signals";
import { jobName } from "#shared/admin/job-names";
import { DAY, HOUR } from "#shared/basics/dates";
import { TROUBLES } from "#shared/messaging/numbers";

const FAILURES_BEFORE_ALERT = 3;

/** Goes into an alert's key, so that a lasting fault is reported only once per period. */
function periodOf(ctx: Context, length: number): number {
  return Math.floor(ctx.clock.now().getTime() / length);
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
      `توقف الإرسال من رقم المنصة \u200e${number.phone ?? ""}: ${TROUBLES[reason].title}. راجعه هنا:\n${ctx.config.PUBLIC_URL}/admin/numbers`,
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
