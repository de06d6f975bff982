import { DAY, formatDate, wallTime } from "@shared/dates.ts";
import { countOf, DAYS } from "@shared/plural.ts";
import type { EventView } from "@shared/routes/events.ts";
import { CalendarDays, Clock, MapPin } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/ui/cn.ts";

function standing({ phase, date, zone }: EventView): string {
  if (phase !== "upcoming")
    return { running: "قائمة الآن", finished: "انتهت", cancelled: "ملغاة" }[phase];
  if (!date) return "لم يُحدَّد الموعد";
  const days = (Date.parse(date) - Date.parse(wallTime(new Date(), zone).date)) / DAY;
  if (days < 0) return "مضى التاريخ";
  return ["اليوم", "غدًا"][days] ?? `باقي ${countOf(days, DAYS)}`;
}

export function EventBanner({
  event,
  heading: Heading,
}: {
  event: EventView;
  heading: "h1" | "h2";
}): ReactNode {
  const { startsAt, zone, venue, phase } = event;
  const facts = [
    {
      icon: CalendarDays,
      text:
        startsAt &&
        `${formatDate(startsAt, "gregorian", zone)} · ${formatDate(startsAt, "hijri", zone)}`,
    },
    { icon: Clock, text: startsAt && formatDate(startsAt, "time", zone) },
    { icon: MapPin, text: venue },
  ];
  return (
    <div
      className={cn(
        "festive grid grid-cols-1 justify-items-start gap-3 rounded-3xl p-6",
        (phase === "finished" || phase === "cancelled") && "grayscale",
      )}
    >
      <span className="rounded-full bg-white px-3 py-1 font-semibold text-brand-deep text-xs">
        {standing(event)}
      </span>
      <Heading className="max-w-full font-bold font-display text-4xl leading-normal">
        {event.title}
      </Heading>
      <ul className="flex flex-wrap gap-x-5 gap-y-1.5 text-sm">
        {facts.map(
          ({ icon: Icon, text }) =>
            text && (
              <li key={text} className="flex gap-2">
                <Icon aria-hidden size={17} className="mt-0.5 text-gold" />
                {text}
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
