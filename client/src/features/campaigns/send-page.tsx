import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { getSendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { useRoute } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { DeadlineNotice } from "@/features/events/deadline-notice.tsx";
import { isOpen } from "@/features/events/event-state.ts";
import { HostOnly } from "@/features/events/host-only.tsx";
import { NextStep } from "@/features/events/next-step.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { NumberPageLink } from "@/features/numbers/number-page-link.tsx";
import { NumberWarnings } from "@/features/numbers/number-warnings.tsx";
import { LinkRequestsNotice } from "@/features/open-link/link-requests-notice.tsx";
import { OpenLinkCard } from "@/features/open-link/open-link-card.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ByHandNotice } from "./by-hand-notice.tsx";
import { ByHandPage } from "./by-hand-page.tsx";
import { byHandPath } from "./by-hand-path.ts";
import { CampaignList } from "./campaign-list.tsx";
import { InviteCard } from "./invite-card.tsx";
import { MissingDetails } from "./missing-details.tsx";
import { OutlookNotice } from "./outlook-notice.tsx";
import { PlanProgress } from "./plan/plan-progress.tsx";
import { Proposals } from "./proposals.tsx";
import { RestoredNotice } from "./restored-notice.tsx";
import { ResumedReview } from "./resumed-review.tsx";

export function SendPage(): ReactNode {
  const [byHand] = useRoute(byHandPath(useEvent()));
  return byHand ? <ByHandPage /> : <SendingOverview />;
}

function SendingOverview(): ReactNode {
  const event = useEvent();
  const query = useRead(getSendingStatus, { eventId: event.id });
  const open = isOpen(event);
  return (
    <Page title="الإرسال" description="لكل مدعو رسالة باسمه ورابط خاص به.">
      <ResumedReview canSend={open} />
      <Loaded query={query}>
        {(status) => (
          <>
            {open ? (
              <>
                <MissingDetails />
                <DeadlineNotice />
                <NumberWarnings />
                <Proposals />
                <RestoredNotice />
                <HostOnly>
                  <LinkRequestsNotice />
                </HostOnly>
              </>
            ) : (
              <Notice tone="neutral">
                {event.phase === "cancelled" ? "أُلغيت المناسبة" : "انتهت المناسبة"}، فلا دعوات
                جديدة.
              </Notice>
            )}
            <ByHandNotice waiting={status.progress.byHand} />
            {status.outlook?.warning && (
              <OutlookNotice outlook={status.outlook} action={<NumberPageLink />} />
            )}
            {open && <InviteCard status={status} />}
            {open && status.leftToCohosts > 0 && (
              <Notice
                action={
                  <ButtonLink href={eventPath(event, "cohosts")} variant="outline">
                    الداعون معك
                  </ButtonLink>
                }
              >
                في قوائم الداعين معك {countOf(status.leftToCohosts, GUESTS)} بلا دعوة. كل داعٍ يرسل
                إلى قائمته.
              </Notice>
            )}
            <PlanProgress plan={status.plan} />
            <CampaignList />
            <HostOnly>{open && <OpenLinkCard />}</HostOnly>
            {open && !event.cohost && status.uninvited < status.guests && (
              <NextStep to="follow-ups">التذكير والشكر</NextStep>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
