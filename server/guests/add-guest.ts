import { foldText } from "../../shared/arabic.ts";
import { regionOfZone } from "../../shared/phones.ts";
import type { GuestDetails } from "../../shared/routes/guests.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import { accessEvent } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";
import { AppError } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";
import { requirePhone } from "../platform/require-phone.ts";
import { newInviteToken, newPass } from "./guest-keys.ts";

export function duplicateGuest(): AppError {
  const message = "هذا الرقم موجود في قائمة المدعوين.";
  return new AppError(409, "duplicate_guest", message, { fields: { phone: message } });
}

export async function addGuest(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: GuestDetails,
): Promise<Guest> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const [guest] = await ctx.db
    .insert(guests)
    .values({
      ...details,
      eventId,
      phone: requirePhone(details.phone, regionOfZone(event.zone)),
      foldedName: foldText(details.name),
      token: newInviteToken(),
      pass: newPass(),
      createdAt: ctx.clock.now(),
    })
    .onConflictDoNothing({ target: [guests.eventId, guests.phone] })
    .returning();
  if (!guest) throw duplicateGuest();
  announce(ctx, event.hostId, "guests");
  return guest;
}
