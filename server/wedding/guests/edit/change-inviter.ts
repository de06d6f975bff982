import { and, eq } from "drizzle-orm";
import { lockBalance } from "#server/ledger/quota/balance";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Event } from "#shared/schema/events";
import { guestImports } from "#shared/schema/guest-imports";
import { type Guest, guests } from "#shared/schema/guests";
import { reportChanged } from "./guest-changes.ts";
import { lockForEdit } from "./lock-for-edit.ts";

/** A co-host's guests become the host's, with their links, answers and passes as they are. */
export async function handOverGuests(tx: Context, event: Event, inviterId: string): Promise<void> {
  await changeInviter(tx, event, inviterId, { inviterId: null, inviterName: "" });
  await tx.db
    .delete(guestImports)
    .where(and(eq(guestImports.eventId, event.id), eq(guestImports.inviterId, inviterId)));
}

export function renameInviter(
  tx: Context,
  event: Event,
  inviterId: string,
  inviterName: string,
): Promise<void> {
  return changeInviter(tx, event, inviterId, { inviterName });
}

/** What waits for these guests is written again under the new name. */
async function changeInviter(
  tx: Context,
  event: Event,
  inviterId: string,
  change: Partial<Pick<Guest, "inviterId" | "inviterName">>,
): Promise<void> {
  await lockForEdit(tx, event.hostId, event.id);
  await lockBalance(tx, event.hostId);
  // The strongest lock, which waits for any message that is being queued for one of them.
  const rows = await tx.db
    .select({ id: guests.id })
    .from(guests)
    .where(and(eq(guests.eventId, event.id), eq(guests.inviterId, inviterId)))
    .for("update");
  const guestIds = rows.map(({ id }) => id);
  await tx.db.update(guests).set(change).where(isAnyOf(guests.id, guestIds));
  await reportChanged(tx, event, guestIds);
}
