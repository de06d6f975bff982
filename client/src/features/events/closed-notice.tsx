import { formatDate } from "@shared/basics/dates.ts";
import { getCleanup } from "@shared/routes/cleanup.ts";
import { ACCOUNT_GOES_TOO } from "@shared/wedding/cleanup.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { eventPath, useEvent } from "./use-event.ts";

/** What is left to do with an event that has finished or was cancelled, and when it is deleted. */
export function ClosedNotice(): ReactNode {
  const event = useEvent();
  const cleanup = useRead(getCleanup, { eventId: event.id });
  const toGuests = <ButtonLink href={eventPath(event, "guests")}>إلى قائمة المدعوين</ButtonLink>;
  return (
    <Loaded query={cleanup}>
      {({ plan }) => {
        if (!plan) return null;
        const when = formatDate(plan.deletedAt, "moment", event.zone);
        const account = plan.accountGoes && (
          <p className="mt-1 font-semibold">{ACCOUNT_GOES_TOO}</p>
        );
        if (plan.reason === "never_happened") {
          return (
            <Notice
              tone="warning"
              title="مضى تاريخ المناسبة ولم تخرج قبله أي دعوة"
              action={<ButtonLink href={eventPath(event, "details")}>تصحيح التاريخ</ButtonLink>}
            >
              نحتفظ بها وبمدعويها حتى {when} ثم نحذفها. إن كان التاريخ خطأً فتصحيحه يُبقيها كما هي.
              {account}
            </Notice>
          );
        }
        if (plan.reason === "notices_waiting") {
          return (
            <Notice
              tone="caution"
              title="أُلغيت المناسبة"
              action={<ButtonLink href={eventPath(event, "send")}>متابعة رسائل الإلغاء</ButtonLink>}
            >
              لم يصل الخبر إلى كل المدعوين بعد. نحتفظ بالمناسبة حتى تخرج رسائل الإلغاء، ونحذفها يوم{" "}
              {when} على الأكثر.
              {account}
            </Notice>
          );
        }
        if (event.phase === "cancelled") {
          return (
            <Notice tone="neutral" title="أُلغيت المناسبة" action={toGuests}>
              لا تخرج بعد الآن دعوة ولا تذكير. يمكنك تنزيل قائمة المدعوين، أو نسخها إلى مناسبة أخرى،
              قبل أن نحذفها يوم {when}.{account}
            </Notice>
          );
        }
        return (
          <Notice tone="caution" title="بارك الله لكم وأتمّ فرحتكم" action={toGuests}>
            نحذف بيانات المناسبة يوم {when} حفظًا لخصوصية المدعوين. نزّل القائمة والتهاني قبل ذلك.
            {account}
          </Notice>
        );
      }}
    </Loaded>
  );
}
