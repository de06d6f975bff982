import { formatDate } from "@shared/basics/dates.ts";
import type { OutlookView } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { Notice } from "@/ui/notice.tsx";

const WARNINGS: Record<NonNullable<OutlookView["warning"]>, { title: string; advice: string }> = {
  no_number: {
    title: "لا يوجد رقم واتساب متصل",
    advice: "تنتظر الرسائل حتى تربط رقمًا، أو أرسلها بنفسك من جوالك.",
  },
  stalled: {
    title: "الرقم لا يرسل الآن",
    advice: "تنتظر الرسائل حتى يعود، أو أرسلها بنفسك من جوالك.",
  },
  too_close: {
    title: "ستصل آخر دعوة قبيل المناسبة",
    advice: "قد لا يجد المدعوون وقتًا للرد. للتعجيل أرسلها بنفسك أو اربط رقمًا آخر.",
  },
  too_late: {
    title: "لن تصل كل الدعوات قبل المناسبة",
    advice: "أرسلها بنفسك من جوالك، أو اربط رقمًا آخر.",
  },
};

/** When the last message will leave, and what to do when that is too late or never. */
export function OutlookNotice({
  outlook: { lastLeavesAt, warning },
  action,
}: {
  outlook: OutlookView;
  action?: ReactNode;
}): ReactNode {
  const { zone } = useEvent();
  const end = lastLeavesAt && `تخرج آخر رسالة نحو ${formatDate(lastLeavesAt, "moment", zone)}.`;
  if (!warning) return end && <Notice>{end}</Notice>;
  return (
    <Notice tone="warning" title={WARNINGS[warning].title} action={action}>
      {end} {WARNINGS[warning].advice}
    </Notice>
  );
}
