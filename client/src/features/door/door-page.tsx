import { getArrivals } from "@shared/routes/door/host.ts";
import { List, Ticket } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Route, Switch } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ClosedLinksNotice } from "@/features/links/closed-links-notice.tsx";
import { useSections } from "@/features/sections/use-sections.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ArrivalFigures } from "./arrival-figures.tsx";
import { EntrySwitch } from "./entry-switch.tsx";
import { OverAdmitted } from "./over-admitted.tsx";
import { PrintedList } from "./printed-list.tsx";
import { RehearsalNotice } from "./rehearsal-notice.tsx";
import { ScanLog } from "./scan-log.tsx";
import { ScannersCard } from "./scanners-card.tsx";

const PrintedPasses = lazy(async () => ({
  default: (await import("./printed-passes.tsx")).PrintedPasses,
}));

export function DoorPage(): ReactNode {
  const path = eventPath(useEvent(), "door");
  return (
    <Switch>
      <Route path={`${path}/list`} component={PrintedList} />
      <Route path={`${path}/passes`} component={PrintedPasses} />
      <Route component={Reception} />
    </Switch>
  );
}

function Reception(): ReactNode {
  const event = useEvent();
  const path = eventPath(event, "door");
  const sections = useSections();
  const hasPasses = event.qrEntry || sections.some(({ qrEntry }) => qrEntry);
  const query = useRead(getArrivals, { eventId: event.id });
  return (
    <Page title="الاستقبال" description="من يقف عند الباب، ومن وصل من مدعويك.">
      <Loaded query={query}>
        {(arrivals) => (
          <>
            <RehearsalNotice seats={arrivals.rehearsalSeats} />
            <OverAdmitted passes={arrivals.overAdmitted} />
            {arrivals.arrivedSeats + arrivals.walkInSeats > 0 ? (
              <ArrivalFigures arrivals={arrivals} />
            ) : null}
            <EntrySwitch />
            {hasPasses && <ClosedLinksNotice />}
            {hasPasses && <ScannersCard groups={arrivals.byGroup.map(({ group }) => group)} />}
          </>
        )}
      </Loaded>
      <Card title="للطباعة" description="كشف احتياطي عند الباب، وبطاقات ورقية لمن لا يحمل جوالًا.">
        <div className="grid gap-3 sm:grid-cols-2">
          <ButtonLink href={`${path}/list`} variant="soft" icon={List}>
            كشف الأسماء
          </ButtonLink>
          {hasPasses && (
            <ButtonLink href={`${path}/passes`} variant="soft" icon={Ticket}>
              بطاقات الدخول
            </ButtonLink>
          )}
        </div>
      </Card>
      <ScanLog />
    </Page>
  );
}
