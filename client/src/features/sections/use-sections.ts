import type { EventView } from "@shared/routes/events.ts";
import { listSections, type SectionView } from "@shared/routes/sections.ts";
import { timeWordsIn } from "@shared/wedding/time-words.ts";
import { wordsInSection } from "@shared/wedding/word-parts.ts";
import { useSearchParams } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";

/** Names the section whose wording or card a screen is about. */
export const SECTION_PARAM = "section";

/** Empty for a simple event, and while they load. */
export function useSections(): SectionView[] {
  return useRead(listSections, { eventId: useEvent().id }).data?.items ?? [];
}

/** The arguments of a route that is about the event, or about the section in the address. */
export function useScope(): { eventId: string; sectionId?: string } {
  const [params] = useSearchParams();
  return { eventId: useEvent().id, sectionId: params.get(SECTION_PARAM) ?? undefined };
}

/** The event with each detail that the section has in the place of its own. */
export function seenFrom(event: EventView, section?: SectionView): EventView {
  if (!section) return event;
  const { id, name, guests, startsAt, endsAt, ...details } = section;
  const own = Object.entries(details).filter(([, value]) => value !== null);
  return {
    ...event,
    ...Object.fromEntries(own),
    timeText: timeWordsIn(event, section),
    words: wordsInSection(event, section),
    startsAt,
    endsAt,
  };
}

/** The event as the section in the address sees it. */
export function useScopedEvent(): EventView {
  const { sectionId } = useScope();
  return seenFrom(
    useEvent(),
    useSections().find(({ id }) => id === sectionId),
  );
}
