import { guests } from "../../shared/schema/guests.ts";
import { getEvent } from "../events/get-event.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { among } from "./filter-guests.ts";
import { recordAnswer } from "./record-answer.ts";

/** Gives how many answers changed. A guest who had accepted keeps the seats that they chose. */
export function answerForGuests(
  ctx: Context,
  hostId: string,
  eventId: string,
  { guestIds, attending }: { guestIds: string[]; attending: boolean },
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const event = await getEvent(tx, hostId, eventId);
    let updated = 0;
    for (const guest of await tx.db.select().from(guests).where(among(eventId, guestIds))) {
      const { changed } = await recordAnswer(tx, { event, guest }, { attending, source: "host" });
      if (changed) updated++;
    }
    return updated;
  });
}
