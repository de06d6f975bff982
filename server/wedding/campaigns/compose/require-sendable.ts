import type { Context } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { requireOpen } from "#server/wedding/events/require-open";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { missingDetails, REQUIRED_DETAILS } from "#shared/wedding/event-rules";

/** Throws 409 for an event that is off or over, and 422 naming the details that it lacks. */
export function requireSendable(ctx: Context, event: GuestEvent): void {
  requireOpen(ctx, event);
  const missing = missingDetails(event);
  if (missing.length === 0) return;
  const names = missing.map((detail) => REQUIRED_DETAILS[detail]).join("، ");
  const what = event.sectionName ? `قسم «${event.sectionName}»` : "المناسبة";
  throw new AppError(422, "missing_details", `أكمل تفاصيل ${what} قبل الإرسال: ${names}.`, {
    missing,
    fields: Object.fromEntries(missing.map((detail) => [detail, "هذا الحقل مطلوب"])),
  });
}

/** `requireSendable` and `requireSendTime` for the section of each of these guests. */
export async function requireSendableTo(
  ctx: Context,
  event: Event,
  guests: Pick<Guest, "sectionId">[],
  sendAt?: Date,
): Promise<void> {
  requireOpen(ctx, event);
  const theirs = await readGuestEventsFor(ctx, event, guests);
  // With nobody to write to, one section that lacks a detail is no obstacle.
  if (guests.length === 0 && theirs.length > 1) return;
  for (const each of theirs) {
    requireSendable(ctx, each);
    requireSendTime(ctx, each, sendAt);
  }
}

/** Throws 422 unless the time, when there is one, lies between now and the event. */
function requireSendTime(ctx: Context, event: GuestEvent, sendAt?: Date): void {
  if (!sendAt) return;
  if (sendAt <= ctx.clock.now()) {
    throw invalidField("sendAt", "send_time_past", "وقت الإرسال مضى. اختر وقتًا قادمًا.");
  }
  if (event.startsAt && sendAt >= event.startsAt) {
    throw invalidField("sendAt", "send_time_late", "اختر وقتًا للإرسال قبل موعد المناسبة.");
  }
}
