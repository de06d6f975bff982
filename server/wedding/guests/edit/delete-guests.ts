import { lockBalance } from "#server/ledger/quota/balance";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import { guests } from "#shared/schema/guests";
import { chosenGuests } from "../list/filter-guests.ts";
import { guestsDeleting } from "../signals.ts";
import { reportChanged } from "./guest-changes.ts";
import { leavePhones } from "./leave-phone.ts";
import { lockForEdit } from "./lock-for-edit.ts";

/** Gives how many were deleted. They are locked first, so that nothing is queued for them meanwhile. */
export function deleteGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  chosenIds: string[],
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await lockForEdit(tx, actorId, eventId, chosenIds);
    const { event } = access;
    // Queued invitations will be refunded, and the account is locked before guests.
    await lockBalance(tx, access.payerId);
    const rows = await tx.db
      .select({ id: guests.id })
      .from(guests)
      .where(chosenGuests(access, chosenIds))
      .for("update");
    if (rows.length === 0) return 0;
    const guestIds = rows.map(({ id }) => id);
    const stayingIds = await leavePhones(tx, guestIds);
    await emit(tx, guestsDeleting, { event, guestIds });
    await tx.db.delete(guests).where(chosenGuests(access, guestIds));
    await reportChanged(tx, event, stayingIds);
    announce(tx, event.hostId, "guests", "door");
    return guestIds.length;
  });
}
