import { formatDate } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import type { EventView } from "@shared/routes/events.ts";
import { timeForGuest } from "@shared/wedding/time-words.ts";
import type { ReactNode } from "react";
import { EventBanner } from "@/features/events/event-banner.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { seenFrom, useSections } from "./use-sections.ts";

function whenAndWhere(event: EventView): string[] {
  const date = event.startsAt && formatDate(event.startsAt, "gregorian", event.zone);
  return [date, timeForGuest(event, "ar"), event.venue].filter((fact) => !!fact) as string[];
}

/** The event's banner, with a line for each section that meets at another time or place. */
export function SectionsBanner(): ReactNode {
  const event = useEvent();
  const allowed = event.cohost?.sectionIds;
  const sections = useSections().filter(({ id }) => !allowed || allowed.includes(id));
  // A co-host may invite only to some sections, and an event may leave its date to its sections.
  const leading = allowed || !event.startsAt ? seenFrom(event, sections[0]) : event;
  const shown = { ...leading, phase: event.phase };
  const known = whenAndWhere(shown);
  return (
    <EventBanner event={shown} heading="h1">
      {sections.map((section) => {
        const own = whenAndWhere(seenFrom(event, section)).filter((fact) => !known.includes(fact));
        return (
          own.length > 0 && (
            <p key={section.id} className="text-sm">
              <b className="text-gold">{section.name}:</b> {isolatePhones(own.join("، "))}
            </p>
          )
        );
      })}
    </EventBanner>
  );
}
