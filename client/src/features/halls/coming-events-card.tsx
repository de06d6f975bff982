import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { listHallEvents } from "@shared/routes/halls.ts";
import { CalendarHeart } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";

export function ComingEventsCard(): ReactNode {
  const pages = usePages(10);
  const events = useRead(listHallEvents, pages.args, { keepPrevious: true });
  const toClients = (
    <ButtonLink href="/hall/clients" variant="soft">
      إدارة العملاء
    </ButtonLink>
  );
  return (
    <Card title="المناسبات القادمة">
      <PagedRows
        pages={pages}
        query={events}
        empty={
          <Empty icon={CalendarHeart} title="لا مناسبات قادمة" action={toClients}>
            تظهر هنا مناسبات عملائك حين ينشئونها.
          </Empty>
        }
      >
        {({ id, title, clientName, startsAt, zone, sections, ...counts }) => (
          <li
            key={id}
            className="grid grid-cols-1 items-center gap-x-6 gap-y-2 sm:grid-cols-[minmax(0,1fr)_16rem]"
          >
            <div>
              <h3 className="font-semibold">{title}</h3>
              <p className="text-muted text-sm">
                {clientName}، {startsAt ? formatDate(startsAt, "moment", zone) : "لم يُحدَّد الموعد"}
              </p>
            </div>
            <div className="grid gap-1 text-muted text-sm">
              <p className="flex justify-between gap-3">
                <span>
                  {counts.totalGuests > 0
                    ? `أُرسل ${formatNumber(counts.sentGuests)} من ${formatNumber(counts.totalGuests)}`
                    : "بلا مدعوين بعد"}
                </span>
                <span>
                  مقاعد مؤكدة <b className="text-ink">{formatNumber(counts.acceptedSeats)}</b>
                </span>
              </p>
              <Progress
                label={`دعوات ${title}`}
                value={counts.sentGuests}
                max={counts.totalGuests}
              />
              {sections.map((section) => (
                <p key={section.id} className="flex justify-between gap-3">
                  <span>
                    {section.name}
                    {section.startsAt &&
                      section.startsAt !== startsAt &&
                      `، ${formatDate(section.startsAt, "moment", zone)}`}
                  </span>
                  <b className="text-ink">{formatNumber(section.acceptedSeats)}</b>
                </p>
              ))}
            </div>
          </li>
        )}
      </PagedRows>
    </Card>
  );
}
