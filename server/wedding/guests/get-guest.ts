import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { accessEventOf, type EventAccess } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { type Guest, guests } from "#shared/schema/guests";
import type { Invite } from "./find-invite.ts";

export const GUEST_MISSING = "لم نجد هذا المدعو.";

/** A guest whom the actor may not see answers 404. */
export async function getGuest(ctx: Context, actorId: string, guestId: string): Promise<Invite> {
  const access = await accessEventOf(ctx, actorId, guests, guestId, {
    cohosts: true,
    missing: GUEST_MISSING,
  });
  const guest = await getVisibleGuest(ctx, access, guestId);
  return { event: await readGuestEvent(ctx, access.event, guest.sectionId), guest };
}

/** With `lock`, changes to the guest wait for this transaction. */
export async function getVisibleGuest(
  ctx: Context,
  { visibleGuests }: EventAccess,
  guestId: string,
  { lock = false } = {},
): Promise<Guest> {
  const query = ctx.db
    .select()
    .from(guests)
    .where(and(eq(guests.id, guestId), visibleGuests));
  return found(await (lock ? query.for("update") : query), GUEST_MISSING);
}
