import { type Context, inTransaction } from "#server/platform/context";
import { guests } from "#shared/schema/guests";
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
    const { event } = access;
    let updated = 0;
    for (const guest of await tx.db.select().from(guests).where(chosenGuests(access, guestIds))) {
      const { changed } = await recordAnswer(tx, { event, guest }, { attending, source: "host" });
      if (changed) updated++;
    }
    return updated;
  });
}
