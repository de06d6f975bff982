import { listEvents } from "@shared/routes/events.ts";
import { CalendarHeart, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { HallLogo } from "@/features/halls/hall-logo.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { GuideLink } from "@/ui/guide-link.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { usePages } from "@/ui/paged-rows.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { EventBanner } from "./event-banner.tsx";
import { eventPath } from "./use-event.ts";

export function EventsPage(): ReactNode {
  const pages = usePages(20);
  const events = useRead(listEvents, pages.args);
  const start = (
    <ButtonLink href="/dashboard/new" icon={Plus}>
      مناسبة جديدة
    </ButtonLink>
  );
  return (
    <Page
      title="مناسباتي"
      description={`حيّاك الله يا ${useMe().name}`}
      actions={!!events.data?.total && start}
    >
      <HallLogo />
      <Loaded query={events}>
        {({ items, total }) => (
          <>
            {total === 0 && (
              <Card>
                <Empty icon={CalendarHeart} title="لنبدأ بأول مناسبة" action={start}>
                  اكتب تفاصيل المناسبة وأضف المدعوين، ونوصل لكل واحد منهم دعوة باسمه على واتساب.
                </Empty>
              </Card>
            )}
            {items.map((event) => (
              <Link
                key={event.id}
                href={eventPath(event)}
                className="rounded-3xl transition-shadow hover:shadow-float"
              >
                <EventBanner event={event} heading="h2" />
              </Link>
            ))}
            <Pager total={total} {...pages.args} onChange={pages.setOffset} />
            <GuideLink />
          </>
        )}
      </Loaded>
    </Page>
  );
}
