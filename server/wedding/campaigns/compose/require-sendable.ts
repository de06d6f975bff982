import type { Context } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { requireOpen } from "#server/wedding/events/require-open";
import type { Event } from "#shared/schema/events";
import { missingDetails, REQUIRED_DETAILS } from "#shared/wedding/event-rules";

/** Throws 409 for an event that is off or over, and 422 naming the details that it lacks. */
export function requireSendable(ctx: Context, event: Event): void {
  requireOpen(ctx, event);
  const missing = missingDetails(event);
  if (missing.length === 0) return;
  const names = missing.map((detail) => REQUIRED_DETAILS[detail]).join("، ");
  throw new AppError(422, "missing_details", `أكمل تفاصيل المناسبة قبل الإرسال: ${names}.`, {
    missing,
    fields: Object.fromEntries(missing.map((detail) => [detail, "هذا الحقل مطلوب"])),
  });
}

/** Throws 422 unless the time, when there is one, lies between now and the event. */
export function requireSendTime(ctx: Context, event: Event, sendAt?: Date): void {
  if (!sendAt) return;
  if (sendAt <= ctx.clock.now()) {
    throw invalidField("sendAt", "send_time_past", "وقت الإرسال مضى. اختر وقتًا قادمًا.");
  }
  if (event.startsAt && sendAt >= event.startsAt) {
    throw invalidField("sendAt", "send_time_late", "اختر وقتًا للإرسال قبل موعد المناسبة.");
  }
}
