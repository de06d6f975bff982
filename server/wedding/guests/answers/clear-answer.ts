import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { type Guest, guests } from "#shared/schema/guests";
import { NO_ANSWER, reportChanged } from "../edit/guest-changes.ts";
import { lockGuestForEdit } from "../edit/lock-for-edit.ts";

/** Undoes an answer that was recorded for the wrong guest. */
export function clearAnswer(ctx: Context, actorId: string, guestId: string): Promise<Guest> {
  return inTransaction(ctx, async (tx) => {
    const { guest, event } = await lockGuestForEdit(tx, actorId, guestId);
    await tx.db.update(guests).set(NO_ANSWER).where(eq(guests.id, guestId));
    await reportChanged(tx, event, [guestId]);
    return { ...guest, ...NO_ANSWER };
  });
}
