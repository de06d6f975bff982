import { type Context, inTransaction } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { requireGuestPhone } from "#server/platform/require-phone";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import { foldText } from "#shared/basics/arabic";
import { regionOfZone } from "#shared/basics/phones";
import type { GuestDetails } from "#shared/routes/guests/guests";
import { type Guest, guests } from "#shared/schema/guests";
import { inviterColumns, lockInviter, requireSeatAllowances } from "./cohost-limits.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";
import { requireGuestLimits } from "./require-guest-limits.ts";

/** It reads the same whoever's list has the phone. */
export function duplicateGuest(): AppError {
  const message = "هذا الرقم موجود في قائمة المدعوين.";
  return new AppError(409, "duplicate_guest", message, { fields: { phone: message } });
}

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
    const [guest] = await tx.db
      .insert(guests)
      .values({
        ...details,
        ...inviter,
        eventId,
        phone: requireGuestPhone(details.phone, confirmPhone, regionOfZone(event.zone)),
        foldedName: foldText(details.name),
        token: newInviteToken(),
        pass: newPass(),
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
