import { getEvent } from "@shared/routes/events.ts";
import {
  Armchair,
  BellRing,
  CalendarDays,
  Columns2,
  Heart,
  House,
  Image,
  ListOrdered,
  MessageCircle,
  MessageSquareText,
  ScanLine,
  Send,
  Smartphone,
  Users,
  UsersRound,
} from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { Route, Switch } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { EventBreadcrumb } from "@/features/events/event-breadcrumb.tsx";
import { CurrentEvent, type EventSection, eventPath } from "@/features/events/use-event.ts";
import { HOSTS_GUIDE } from "@/ui/guide-link.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import type { Destination } from "@/ui/shell.tsx";
import { Loaded } from "@/ui/states.tsx";
import { HostShell } from "./host-shell.tsx";
import { screen } from "./screen.ts";

const OverviewPage = screen("OverviewPage", () => import("./overview-page.tsx"));

const CohostOverviewPage = screen("CohostOverviewPage", () => import("./cohost-overview-page.tsx"));

const SCREENS: Record<EventSection, ComponentType<object>> = {
  details: screen("DetailsPage", () => import("@/features/events/details-page.tsx")),
  sections: screen("SectionsPage", () => import("@/features/sections/sections-page.tsx")),
  guests: screen("GuestsPage", () => import("@/features/guests/guests-page.tsx")),
  "guests/import": screen("ImportPage", () => import("@/features/guests/imports/import-page.tsx")),
  cohosts: screen("CohostsPage", () => import("@/features/cohosts/cohosts-page.tsx")),
  chairs: screen("ChairsPage", () => import("@/features/chairs/chairs-page.tsx")),
  message: screen("MessagePage", () => import("@/features/campaigns/message/message-page.tsx")),
  card: screen("CardPage", () => import("@/features/cards/card-page.tsx")),
  number: screen("EventNumberPage", () => import("@/features/numbers/event-number-page.tsx")),
  send: screen("SendPage", () => import("@/features/campaigns/send-page.tsx")),
  "follow-ups": screen("FollowUpsPage", () => import("@/features/campaigns/follow-ups-page.tsx")),
  replies: screen("RepliesPage", () => import("@/features/replies/replies-page.tsx")),
  wishes: screen("WishesPage", () => import("@/features/invitation/wishes-page.tsx")),
  tables: screen("TablesPage", () => import("@/features/tables/tables-page.tsx")),
  door: screen("DoorPage", () => import("@/features/door/door-page.tsx")),
};

/** Every other screen is the host's alone. */
const COHOST_SCREENS: EventSection[] = [
  "guests",
  "guests/import",
  "number",
  "send",
  "replies",
  "wishes",
];

const BEFORE = "تجهيز الدعوة";
const AFTER = "بعد الإرسال";
/** Listed last, since a simple event needs none of them. */
const LARGE = "للمناسبات الكبيرة";

const SECTIONS: (Omit<Destination, "href"> & { section?: EventSection })[] = [
  { label: "الرئيسية", icon: House },
  { section: "guests", label: "المدعوون", icon: Users },
  { section: "send", label: "الإرسال", icon: Send },
  { section: "replies", label: "الردود", icon: MessageCircle },
  { section: "details", label: "تفاصيل المناسبة", icon: CalendarDays, group: BEFORE },
  { section: "message", label: "نص الدعوة", icon: MessageSquareText, group: BEFORE },
  { section: "card", label: "بطاقة الدعوة", icon: Image, group: BEFORE },
  { section: "number", label: "رقم واتساب", icon: Smartphone, group: BEFORE },
  { section: "follow-ups", label: "التذكير والشكر", icon: BellRing, group: AFTER },
  { section: "door", label: "الاستقبال", icon: ScanLine, group: AFTER },
  { section: "wishes", label: "التهاني", icon: Heart, group: AFTER },
  { section: "sections", label: "الأقسام", icon: Columns2, group: LARGE },
  { section: "cohosts", label: "الداعون معك", icon: UsersRound, group: LARGE },
  { section: "chairs", label: "المقاعد والاحتياط", icon: ListOrdered, group: LARGE },
  { section: "tables", label: "الطاولات", icon: Armchair, group: LARGE },
];

export function EventArea({ eventId }: { eventId: string }): ReactNode {
  const query = useRead(getEvent, { eventId });
  const pathTo = (section?: EventSection): string => eventPath({ id: eventId }, section);
  const cohost = query.data?.cohost;
  const isShown = (section?: EventSection): boolean =>
    !cohost || !section || COHOST_SCREENS.includes(section);
  if (query.error?.status === 404) {
    return (
      <HostShell>
        <NotFound />
      </HostShell>
    );
  }
  const screens = SECTIONS.filter(({ section }) => isShown(section)).map(
    ({ section, ...rest }) => ({ ...rest, href: pathTo(section) }),
  );
  return (
    <HostShell cohost={cohost} destinations={[...screens, HOSTS_GUIDE]}>
      <Loaded query={query}>
        {(event) => (
          <CurrentEvent value={event}>
            <EventBreadcrumb />
            <Switch>
              <Route path={pathTo()} component={cohost ? CohostOverviewPage : OverviewPage} />
              {(Object.keys(SCREENS) as EventSection[])
                .filter(isShown)
                .reverse()
                .map((section) => (
                  <Route
                    key={section}
                    path={`${pathTo(section)}/*?`}
                    component={SCREENS[section]}
                  />
                ))}
              <Route component={NotFound} />
            </Switch>
          </CurrentEvent>
        )}
      </Loaded>
    </HostShell>
  );
}
