import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { tellOnceADay } from "#server/wedding/events/tell-once-a-day";

export function tellHostOfNoQuota(tx: Context, { event, payerId }: EventAccess): Promise<void> {
  return tellOnceADay(tx, payerId, {
    key: `open-link-quota:${event.id}`,
    text: `وصلنا طلب دعوة من رابط العائلة لمناسبة «${event.title}»، ورصيدك انتهى. نرسلها متى توفّر الرصيد.`,
    path: `/dashboard/events/${event.id}`,
  });
}
