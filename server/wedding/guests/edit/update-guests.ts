import { type Context, inTransaction } from "#server/platform/context";
import { invalid } from "#server/platform/errors";
import type { SharedDetails } from "#shared/routes/guests/selections";
import { guests } from "#shared/schema/guests";
import { chosenGuests } from "../list/filter-guests.ts";
import { reportChanged, seatColumns } from "./guest-changes.ts";
import { lockForEdit } from "./lock-for-edit.ts";
import { moveToSection } from "./move-to-section.ts";

/** Gives how many of the chosen guests were found. */
export function updateGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds, seats, sectionId, notify, ...details }: SharedDetails & { guestIds: string[] },
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await lockForEdit(tx, actorId, eventId, guestIds);
    const change = { ...details, ...(seats !== undefined && seatColumns(seats)) };
    if (Object.keys(change).length === 0 && sectionId === undefined) {
      throw invalid("no_change", "اختر ما تريد تعديله.");
    }
    await moveToSection(tx, access, guestIds, { sectionId, notify });
    const rows = await tx.db
      .update(guests)
      .set({ sectionId, ...change })
      .where(chosenGuests(access, guestIds))
      .returning({ id: guests.id });
    const updatedIds = rows.map(({ id }) => id);
    await reportChanged(tx, access.event, updatedIds);
    return updatedIds.length;
  });
}
