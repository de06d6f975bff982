import type { Context } from "#server/platform/context";
import { mapInPieces } from "#server/platform/pieces";
import { accessEvent } from "#server/wedding/events/access-event";
import { SECTION_OF_GUEST, sectionsOf } from "#server/wedding/events/event-for-guest";
import { guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";
import { readsTheSame } from "#shared/wedding/event-changes";
import { chosenGuests, filteredGuests } from "../list/filter-guests.ts";
import { insertGuests } from "./insert-guests.ts";

/**
 * Copies each guest's details, but not their table, link, pass or answer. A guest keeps their section
 * where the other event has one of the same name.
 */
export async function copyGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { toEventId, guestIds }: { toEventId: string; guestIds?: string[] },
): Promise<{ copied: number; skipped: number }> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const { event: target } = await accessEvent(ctx, actorId, toEventId, { cohosts: true });
  const { name, label, title, phone, sharesPhone, seats, group, language, note } = guests;
  const list = await ctx.db
    .select({
      name,
      label,
      title,
      phone,
      sharesPhone,
      seats,
      group,
      language,
      note,
      reserve: guests.reserve,
      section: sections.name,
    })
    .from(guests)
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(guestIds ? chosenGuests(access, guestIds) : filteredGuests(access, {}))
    .orderBy(guests.position);
  const offered = await sectionsOf(ctx, target.id);
  const placed = await mapInPieces(list, ({ section, ...guest }) => ({
    ...guest,
    sectionId: section && offered.find((each) => readsTheSame(each.name, section))?.id,
  }));
  const copied = await insertGuests(ctx, target, placed, actorId);
  return { copied, skipped: list.length - copied };
}
