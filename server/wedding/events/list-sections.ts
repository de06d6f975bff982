import { count } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { guests } from "#shared/schema/guests";
import type { Section } from "#shared/schema/sections";
import { type EventPhase, missingDetails, phaseOf } from "#shared/wedding/event-rules";
import type { EventAccess } from "./access-event.ts";
import { accessSection } from "./edit-sections.ts";
import { sectionsOf } from "./event-for-guest.ts";
import { eventInSection } from "./guest-event.ts";
import { SECTION_MISSING } from "./require-section.ts";

interface ListedSection extends Section {
  endsAt: Date | null;
  phase: EventPhase;
  missing: string[];
  guests: number;
}

export async function listSections(
  ctx: Context,
  { event, visibleGuests, cohost }: EventAccess,
): Promise<ListedSection[]> {
  const sections = await sectionsOf(ctx, event.id);
  if (sections.length === 0) return [];
  const sizes = await ctx.db
    .select({ sectionId: guests.sectionId, guests: count() })
    .from(guests)
    .where(visibleGuests)
    .groupBy(guests.sectionId);
  // A co-host sees the sections that they may invite to, and any that a guest of theirs is in.
  const isShown = ({ id }: Section): boolean =>
    (cohost?.sectionIds?.includes(id) ?? true) || sizes.some(({ sectionId }) => sectionId === id);
  return sections.filter(isShown).map((section) => {
    const seen = eventInSection(event, section);
    return {
      ...section,
      endsAt: seen.endsAt,
      phase: phaseOf(seen, ctx.clock.now()),
      missing: missingDetails(seen),
      guests: sizes.find(({ sectionId }) => sectionId === section.id)?.guests ?? 0,
    };
  });
}

export async function getSection(
  ctx: Context,
  actorId: string,
  sectionId: string,
): Promise<ListedSection> {
  const all = await listSections(ctx, await accessSection(ctx, actorId, sectionId));
  return found(
    all.filter(({ id }) => id === sectionId),
    SECTION_MISSING,
  );
}
