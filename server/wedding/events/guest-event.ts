import { HOUR, later } from "#shared/basics/dates";
import type { Event } from "#shared/schema/events";
import type { Section } from "#shared/schema/sections";
import { timeWordsIn } from "#shared/wedding/time-words";
import { wordsInSection } from "#shared/wedding/word-parts";

/** The details that a section takes from its event unless it has its own. */
export const INHERITED_DETAILS = [
  "date",
  "time",
  "venue",
  "mapUrl",
  "note",
  "rules",
  "contactPhone",
  "capacity",
  "qrEntry",
] as const satisfies (keyof Event & keyof Section)[];

export type InheritedDetail = (typeof INHERITED_DETAILS)[number];

/** An event as the guests of one section see it. Guests with no section have a null `sectionId`. */
export interface GuestEvent extends Event {
  sectionId: string | null;
  sectionName: string | null;
}

/** `event` must be the stored row. `eventForGuest` is the same rule as part of a query. */
export function eventInSection(event: Event, section?: Section | null): GuestEvent {
  const { startsAt, announcedRevision } = section ?? event;
  const details = INHERITED_DETAILS.map((detail) => [detail, section?.[detail] ?? event[detail]]);
  return {
    ...event,
    ...Object.fromEntries(details),
    timeText: timeWordsIn(event, section),
    words: wordsInSection(event, section),
    sectionId: section?.id ?? null,
    sectionName: section?.name ?? null,
    startsAt,
    endsAt: startsAt && later(startsAt, event.durationHours * HOUR),
    announcedRevision,
  };
}

/** Every way in which the event is seen: with no section, and then from each section. */
export function guestEventsOf(event: Event, sections: Section[]): GuestEvent[] {
  return [null, ...sections].map((section) => eventInSection(event, section));
}
