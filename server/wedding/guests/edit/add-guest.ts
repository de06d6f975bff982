import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { requireGuestPhone } from "#server/platform/require-phone";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import { regionOfZone } from "#shared/basics/phones";
import type { GuestDetails } from "#shared/routes/guests/guests";
import { type Guest, guests } from "#shared/schema/guests";
import { paymentOfNewLink } from "../link-rule.ts";
import { inviterColumns, lockInviter, requireSeatAllowances } from "./cohost-limits.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";
import { requireGuestLimits } from "./require-guest-limits.ts";
import { duplicateGuest, requirePhoneRoom } from "./require-phone-room.ts";
import { searchText } from "./search-text.ts";

export async function addGuest(
  ctx: Context,
  actorId: string,
  eventId: string,
  { confirmPhone, ...details }: GuestDetails & { confirmPhone?: boolean },
): Promise<Guest> {
  const { event } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  return inTransaction(ctx, async (tx) => {
    const cohost = await lockInviter(tx, event, actorId);
    const inviter = inviterColumns(cohost, details.sectionId);
    await requireSection(tx, event, inviter.sectionId, { lock: true });
    const phone =
      details.phone && requireGuestPhone(details.phone, confirmPhone, regionOfZone(event.zone));
    await requirePhoneRoom(tx, eventId, { ...details, ...inviter, phone });
    const [guest] = await tx.db
      .insert(guests)
      .values({
        ...details,
        ...inviter,
        eventId,
        phone,
        foldedName: searchText(details),
        token: newInviteToken(),
        pass: newPass(),
        linkPayment: await paymentOfNewLink(tx, event.hostId),
        createdAt: ctx.clock.now(),
      })
      .onConflictDoNothing()
      .returning();
    if (!guest) throw duplicateGuest();
    await requireGuestLimits(tx, event);
    if (cohost) await requireSeatAllowances(tx, event);
    announce(tx, event.hostId, "guests");
    if (cohost) announce(tx, actorId, "guests", "events");
    return guest;
  });
}
