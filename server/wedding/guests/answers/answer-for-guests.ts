import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { eventForGuest, SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";
import { lockForEdit } from "../edit/lock-for-edit.ts";
import { chosenGuests } from "../list/filter-guests.ts";
import { recordAnswer } from "./record-answer.ts";

/** Gives how many answers changed. A guest who had accepted keeps the seats that they chose. */
export function answerForGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds, attending }: { guestIds: string[]; attending: boolean },
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await lockForEdit(tx, actorId, eventId, guestIds);
    let updated = 0;
    const invites = await tx.db
      .select({ event: eventForGuest, guest: guests })
      .from(guests)
      .innerJoin(events, eq(events.id, guests.eventId))
      .leftJoin(sections, SECTION_OF_GUEST)
      .where(chosenGuests(access, guestIds));
    for (const invite of invites) {
      const { changed } = await recordAnswer(tx, invite, { attending, source: "host" });
      if (changed) updated++;
    }
    return updated;
  });
}
