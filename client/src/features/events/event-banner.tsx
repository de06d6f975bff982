import { DAY, formatDate, wallTime } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, DAYS, formatNumber } from "@shared/basics/plural.ts";
import type { EventView } from "@shared/routes/events.ts";
import { timeForGuest } from "@shared/wedding/time-words.ts";
import { CalendarDays, Clock, MapPin, Moon, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/ui/cn.ts";
import { isOpen, PHASE_NAMES } from "./event-state.ts";

/** The calligraphic font is hard to read once a title runs over several lines. */
const LONG_TITLE = 32;

function describeCountdown({ phase, date, zone }: EventView): string {
  if (phase !== "upcoming") return PHASE_NAMES[phase];
  if (!date) return "لم يُحدَّد الموعد";
  const days = (Date.parse(date) - Date.parse(wallTime(new Date(), zone).date)) / DAY;
  if (days < 0) return "مضى التاريخ";
  return ["اليوم", "غدًا"][days] ?? `باقي ${countOf(days, DAYS)}`;
}

export function EventBanner({
  event,
  heading: Heading,
  children,
}: {
  event: EventView;
  heading: "h1" | "h2";
  children?: ReactNode;
}): ReactNode {
  const { startsAt, zone, venue } = event;
  const facts = [
    { icon: CalendarDays, text: startsAt && formatDate(startsAt, "gregorian", zone) },
    { icon: Moon, text: startsAt && formatDate(startsAt, "hijri", zone) },
    { icon: Clock, text: timeForGuest(event, "ar") },
    { icon: MapPin, text: venue },
    {
      icon: UsersRound,
      text: event.cohost && `داعٍ إضافي، حصتك ${formatNumber(event.cohost.allowance)}`,
    },
  ];
  return (
    <div
      className={cn(
        "festive grid grid-cols-1 justify-items-start gap-3 rounded-3xl p-6",
        !isOpen(event) && "grayscale",
      )}
    >
      <span className="rounded-full bg-white px-3 py-1 font-semibold text-brand-deep text-xs">
        {describeCountdown(event)}
      </span>
      <Heading
        dir="auto"
        className={cn(
          "max-w-full font-bold",
          event.title.length > LONG_TITLE
            ? "text-xl leading-relaxed"
            : "font-display text-4xl leading-normal",
        )}
      >
        {isolatePhones(event.title)}
      </Heading>
      <ul className="flex flex-wrap gap-x-5 gap-y-1.5 text-sm">
        {facts.map(
          ({ icon: Icon, text }) =>
            text && (
              <li key={text} className="flex gap-2">
                <Icon aria-hidden size={17} className="mt-0.5 text-gold" />
                <bdi>{isolatePhones(text)}</bdi>
              </li>
            ),
        )}
      </ul>
      {children}
    </div>
  );
}
