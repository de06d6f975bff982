import { type Figures, getFigures } from "@shared/routes/guests/figures.ts";
import { type ReactNode, useEffect } from "react";
import { useRead } from "@/api/hooks.ts";
import { CallListNotice } from "@/features/campaigns/call-list-notice.tsx";
import { CampaignAlerts } from "@/features/campaigns/campaign-alerts.tsx";
import { CardReminder } from "@/features/cards/card-reminder.tsx";
import { ChairsSummary } from "@/features/chairs/chairs-summary.tsx";
import { isOpen } from "@/features/events/event-state.ts";
import { Guide } from "@/features/events/guide.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { EventFigures } from "@/features/guests/event-figures.tsx";
import { LinkRequestsNotice } from "@/features/open-link/link-requests-notice.tsx";
import { SectionsBanner } from "@/features/sections/sections-banner.tsx";
import { onDemand } from "@/ui/on-demand.tsx";
import { Loaded } from "@/ui/states.tsx";
import { OpenEventNotices } from "./open-event-notices.tsx";
import { WhatsNext } from "./whats-next.tsx";

const ClosedNotice = onDemand(
  async () => (await import("@/features/events/closed-notice.tsx")).ClosedNotice,
);
const DoorWarnings = onDemand(
  async () => (await import("@/features/door/door-warnings.tsx")).DoorWarnings,
);

export function OverviewPage(): ReactNode {
  const event = useEvent();
  const figures = useRead(getFigures, { eventId: event.id });
  useEffect(() => {
    document.title = event.title;
  }, [event.title]);

  return (
    <div className="grid grid-cols-1 gap-5">
      <SectionsBanner />
      {isOpen(event) ? (
        <>
          <OpenEventNotices figures={figures.data} />
          <LinkRequestsNotice />
          <CardReminder />
        </>
      ) : (
        <ClosedNotice />
      )}
      <CallListNotice />
      <CampaignAlerts />
      {!!figures.data?.arrived && <DoorWarnings />}
      <Loaded query={figures}>{(counts) => <StepsAndFigures figures={counts} />}</Loaded>
    </div>
  );
}

function StepsAndFigures({ figures }: { figures: Figures }): ReactNode {
  const event = useEvent();
  const hasInvited = figures.guests > figures.notInvited + figures.withoutPhone;
  const next = hasInvited && event.phase !== "cancelled" && <WhatsNext figures={figures} />;
  // Guests who still have no invitation must not be left below the fold.
  const isUrgent = figures.notInvited > 0 && isOpen(event);
  return (
    <>
      {!hasInvited && isOpen(event) && <Guide guests={figures.guests} />}
      {isUrgent && next}
      {(hasInvited || figures.accepted + figures.declined > 0) && (
        <EventFigures figures={figures} />
      )}
      {hasInvited && <ChairsSummary />}
      {!isUrgent && next}
    </>
  );
}
