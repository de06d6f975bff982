import { DAY, formatDate, later } from "@shared/dates.ts";
import { CLEANUP_DAYS } from "@shared/event-rules.ts";
import { getFigures } from "@shared/routes/figures.ts";
import { type ReactNode, useEffect } from "react";
import { useRead } from "@/api/hooks.ts";
import { CampaignAlerts } from "@/features/campaigns/campaign-alerts.tsx";
import { CardReminder } from "@/features/card/card-reminder.tsx";
import { EventBanner } from "@/features/events/event-banner.tsx";
import { Guide } from "@/features/events/guide.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { EventFigures } from "@/features/guests/event-figures.tsx";
import { NumberWarnings } from "@/features/numbers/number-warnings.tsx";
import { WaitingRepliesNotice } from "@/features/replies/waiting-replies-notice.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";

export function OverviewPage(): ReactNode {
  const event = useEvent();
  const figures = useRead(getFigures, { eventId: event.id });
  const open = event.phase === "upcoming" || event.phase === "running";
  useEffect(() => {
    document.title = event.title;
  }, [event.title]);

  return (
    <div className="grid grid-cols-1 gap-5">
      <EventBanner event={event} heading="h1" />
      {event.phase === "finished" && event.endsAt && (
        <Notice
          tone="caution"
          title="بارك الله لكم وأتمّ فرحتكم"
          action={<ButtonLink href={eventPath(event, "guests")}>إلى قائمة المدعوين</ButtonLink>}
        >
          نحذف بيانات المناسبة في{" "}
          {formatDate(
            later(new Date(event.endsAt), CLEANUP_DAYS.deletion * DAY),
            "moment",
            event.zone,
          )}{" "}
          حفظًا لخصوصية ضيوفكم. صدّروا القائمة والتهاني قبل ذلك.
        </Notice>
      )}
      {open && <NumberWarnings />}
      <CampaignAlerts />
      <WaitingRepliesNotice />
      {open && <CardReminder />}
      <Loaded query={figures}>
        {(counts) => (
          <>
            {open && <Guide figures={counts} />}
            {counts.guests > counts.notInvited || counts.accepted > 0 ? <EventFigures /> : null}
          </>
        )}
      </Loaded>
    </div>
  );
}
