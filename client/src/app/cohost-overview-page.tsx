import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { type Figures, getFigures } from "@shared/routes/guests/figures.ts";
import { Send, UserPlus, Users } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useRead } from "@/api/hooks.ts";
import { CallListNotice } from "@/features/campaigns/call-list-notice.tsx";
import { CampaignAlerts } from "@/features/campaigns/campaign-alerts.tsx";
import { NudgeButton } from "@/features/cohosts/nudge-button.tsx";
import { OwnTermsCard } from "@/features/cohosts/own-terms-card.tsx";
import { isOpen } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { EventFigures } from "@/features/guests/event-figures.tsx";
import { SectionsBanner } from "@/features/sections/sections-banner.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { OpenEventNotices } from "./open-event-notices.tsx";

export function CohostOverviewPage(): ReactNode {
  const event = useEvent();
  const figures = useRead(getFigures, { eventId: event.id });
  useEffect(() => {
    document.title = event.title;
  }, [event.title]);

  return (
    <div className="grid grid-cols-1 gap-5">
      <SectionsBanner />
      {isOpen(event) ? (
        <OpenEventNotices figures={figures.data} />
      ) : (
        <Notice
          tone="caution"
          title={event.phase === "cancelled" ? "أُلغيت المناسبة" : "بارك الله لكم وأتمّ فرحتكم"}
          action={<ButtonLink href={eventPath(event, "guests")}>إلى قائمة المدعوين</ButtonLink>}
        >
          نحذف بيانات المناسبة بعد موعدها بيومين، ومعها حسابك إن لم يكن له غيرها. يمكنك تنزيل قائمتك
          قبل ذلك.
        </Notice>
      )}
      <CallListNotice />
      <CampaignAlerts />
      <Loaded query={figures}>{(counts) => <OwnGuests figures={counts} />}</Loaded>
      {event.cohost && <OwnTermsCard cohost={event.cohost} />}
    </div>
  );
}

function OwnGuests({ figures }: { figures: Figures }): ReactNode {
  const event = useEvent();
  if (figures.guests === 0) {
    const add = (
      <ButtonLink href={eventPath(event, "guests")} icon={UserPlus}>
        إضافة المدعوين
      </ButtonLink>
    );
    return (
      <Card>
        <Empty icon={Users} title="لنبدأ بقائمتك" action={isOpen(event) && add}>
          التفاصيل ونص الدعوة على صاحب المناسبة. قائمتك لا يراها من الداعين غيره.
        </Empty>
      </Card>
    );
  }
  return (
    <>
      {isOpen(event) && figures.notInvited > 0 && (
        <ButtonLink href={eventPath(event, "send")} icon={Send} className="min-h-12">
          بقي {countOf(figures.notInvited, GUESTS)} بلا دعوة
        </ButtonLink>
      )}
      <EventFigures figures={figures} />
      {event.phase === "upcoming" && !event.answersClosed && figures.silent > 0 && <NudgeButton />}
    </>
  );
}
