import { DAY, formatDate, later } from "@shared/basics/dates.ts";
import { CLEANUP_DAYS } from "@shared/wedding/event-rules.ts";
import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { eventPath, useEvent } from "./use-event.ts";

/** What is left to do with an event that has finished or was cancelled. */
export function ClosedNotice(): ReactNode {
  const event = useEvent();
  const toGuests = <ButtonLink href={eventPath(event, "guests")}>إلى قائمة المدعوين</ButtonLink>;
  if (event.phase === "cancelled") {
    return (
      <Notice tone="neutral" title="أُلغيت المناسبة" action={toGuests}>
        لا تخرج بعد الآن دعوة ولا تذكير. يمكنك تنزيل قائمة المدعوين، أو نسخها إلى مناسبة أخرى.
      </Notice>
    );
  }
  if (!event.endsAt) return null;
  const deletedAt = later(new Date(event.endsAt), CLEANUP_DAYS.deletion * DAY);
  return (
    <Notice tone="caution" title="بارك الله لكم وأتمّ فرحتكم" action={toGuests}>
      نحذف بيانات المناسبة يوم {formatDate(deletedAt, "moment", event.zone)} حفظًا لخصوصية المدعوين.
      نزّل القائمة والتهاني قبل ذلك.
    </Notice>
  );
}
