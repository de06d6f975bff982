import { eq } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { cancelForEvent } from "#server/messaging/outbox/messages/cancel-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { eventFigures } from "#server/wedding/guests/list/event-figures";
import { formatDate } from "#shared/basics/dates";
import { formatNumber } from "#shared/basics/plural";
import { cleanupNotices } from "#shared/schema/cleanup";
import type { Event } from "#shared/schema/events";
import { ACCOUNT_GOES_TOO } from "#shared/wedding/cleanup";
import type { CleanupPlan } from "./plan-cleanup.ts";

/** Tells the host when the event will be deleted, in place of any earlier warning. */
export async function warnHost(tx: Context, event: Event, plan: CleanupPlan): Promise<void> {
  const { reason, accountGoes, deletedAt } = plan;
  await withdrawWarning(tx, event.id);
  await tx.db
    .insert(cleanupNotices)
    .values({ eventId: event.id, noticedAt: tx.clock.now(), reason, accountGoes });
  announce(tx, event.hostId, "events");

  const { phone } = await getAccount(tx, event.hostId);
  if (!phone) return;
  const text = [
    ...(await explain(tx, event, plan)),
    `${tx.config.PUBLIC_URL}/dashboard/events/${event.id}`,
    ...(accountGoes ? ["", ACCOUNT_GOES_TOO] : []),
  ].join("\n");
  // With `eventId`, the message is deleted together with the event.
  await queueMessages(tx, null, [
    { kind: "notice", phone, text, eventId: event.id, expiresAt: deletedAt },
  ]);
}

/** Forgets that the host was warned, and stops the warning if it has not left. */
export async function withdrawWarning(tx: Context, eventId: string): Promise<void> {
  const { rowCount } = await tx.db
    .delete(cleanupNotices)
    .where(eq(cleanupNotices.eventId, eventId));
  if (rowCount) await cancelForEvent(tx, eventId, "superseded", "notice");
}

async function explain(ctx: Context, event: Event, plan: CleanupPlan): Promise<string[]> {
  const when = formatDate(plan.deletedAt, "moment", event.zone);
  if (plan.reason === "never_happened") {
    return [
      `مضى التاريخ المسجّل لمناسبة «${event.title}» ولم تخرج قبله أي دعوة.`,
      `نحتفظ بها وبمدعويها حتى ${when} ثم نحذفها. إن كان التاريخ خطأً فصحّحوه وتبقى كما هي:`,
    ];
  }
  if (plan.reason === "notices_waiting") {
    return [
      `لم يصل خبر إلغاء «${event.title}» إلى كل المدعوين بعد.`,
      `نحتفظ بالمناسبة حتى تخرج رسائل الإلغاء، ونحذفها في ${when} على الأكثر. أكملوا إرسالها من هنا:`,
    ];
  }
  const figures = await eventFigures(ctx, event.hostId, event.id);
  return [
    event.cancelledAt
      ? `ملخص «${event.title}»`
      : `بارك الله لكم وأتمّ فرحتكم 💜\nهذا ملخص «${event.title}»`,
    "",
    `الدعوات المرسلة: ${formatNumber(figures.invited)}`,
    `المقاعد المؤكدة: ${formatNumber(figures.acceptedSeats)}`,
    `المعتذرون: ${formatNumber(figures.declined)}`,
    ...(event.qrEntry ? [`الحاضرون: ${formatNumber(figures.arrivedSeats)}`] : []),
    "",
    `حفظًا لخصوصية المدعوين نحذف بيانات المناسبة في ${when}. صدّروا قائمة المدعوين والتهاني قبل ذلك:`,
  ];
}
