import { getAccount } from "#server/accounts/get-account";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { eventFigures } from "#server/wedding/guests/list/event-figures";
import { formatDate } from "#shared/basics/dates";
import { formatNumber } from "#shared/basics/plural";
import type { Event } from "#shared/schema/events";

/** Tells the host how the event went, and when its data will be deleted. */
export async function sendSummary(ctx: Context, event: Event, deletedAt: Date): Promise<void> {
  const { phone } = await getAccount(ctx, event.hostId);
  if (!phone) return;
  const figures = await eventFigures(ctx, event.hostId, event.id);
  const text = [
    event.cancelledAt
      ? `ملخص «${event.title}»`
      : `بارك الله لكم وأتمّ فرحتكم 💜\nهذا ملخص «${event.title}»`,
    "",
    `الدعوات المرسلة: ${formatNumber(figures.invited)}`,
    `المقاعد المؤكدة: ${formatNumber(figures.acceptedSeats)}`,
    `المعتذرون: ${formatNumber(figures.declined)}`,
    ...(event.qrEntry ? [`الحاضرون: ${formatNumber(figures.arrivedSeats)}`] : []),
    "",
    `حفظًا لخصوصية المدعوين نحذف بيانات المناسبة في ${formatDate(deletedAt, "moment", event.zone)}. صدّروا قائمة المدعوين والتهاني قبل ذلك:`,
    `${ctx.config.PUBLIC_URL}/dashboard/events/${event.id}`,
  ].join("\n");
  // With `eventId`, the message is deleted together with the event.
  await queueMessages(ctx, null, [
    { kind: "notice", phone, text, eventId: event.id, expiresAt: deletedAt },
  ]);
}
