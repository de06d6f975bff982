import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { violates } from "#server/platform/database";
import { invalidField } from "#server/platform/errors";
import { requireGuestPhone } from "#server/platform/require-phone";
import { readUnknownMobile, regionOfZone } from "#shared/basics/phones";
import { countOf, PEOPLE } from "#shared/basics/plural";
import type { GuestDetails } from "#shared/routes/guests/guests";
import { type Guest, guests } from "#shared/schema/guests";
import { getVisibleGuest } from "../get-guest.ts";
import { changePhone } from "./change-phone.ts";
import { reportChanged, seatColumns } from "./guest-changes.ts";
import { lockGuestForEdit } from "./lock-for-edit.ts";
import { moveToSection } from "./move-to-section.ts";
import { duplicateGuest } from "./require-phone-room.ts";
import { setReserve } from "./reserves.ts";
import { searchText } from "./search-text.ts";

type GuestEdit = Partial<GuestDetails> & { notify?: boolean; confirmPhone?: boolean };

export function updateGuest(
  ctx: Context,
  actorId: string,
  guestId: string,
  { seats, sectionId, reserve, notify, confirmPhone, ...details }: GuestEdit,
): Promise<Guest> {
  return inTransaction(ctx, async (tx) => {
    const access = await lockGuestForEdit(tx, actorId, guestId);
    const { guest, event } = access;
    if (seats !== undefined && seats < guest.arrivedSeats) {
      const message = `دخل بهذه الدعوة ${countOf(guest.arrivedSeats, PEOPLE)}، فلا تقل مقاعدها عن ذلك.`;
      throw invalidField("seats", "seats_in_use", message);
    }
    const region = regionOfZone(event.zone);
    // The guest's own phone was confirmed when it was stored.
    const isConfirmed =
      confirmPhone || readUnknownMobile(details.phone ?? "", region) === guest.phone;
    const given = details.phone && requireGuestPhone(details.phone, isConfirmed, region);
    const phone = given ?? guest.phone;
    const { columns, stayingIds = [] } =
      phone === guest.phone ? {} : await changePhone(tx, access, { ...details, phone });
    await tx.db
      .update(guests)
      .set({
        ...details,
        ...(seats !== undefined && seatColumns(seats)),
        ...columns,
        phone,
        foldedName: searchText({ ...guest, ...details }),
      })
      .where(eq(guests.id, guestId))
      .catch((error: unknown) => {
        throw violates(error, "guests_event_phone_unique") ? duplicateGuest() : error;
      });
    if (
      reserve !== undefined &&
      (await setReserve(tx, access, [guestId], reserve)).alreadyInvited
    ) {
      throw invalidField("reserve", "already_invited", "سبقت الدعوة، فلا يمكن النقل إلى الاحتياط.");
    }
    await moveToSection(tx, access, [guestId], { sectionId, table: details.table, notify });
    await reportChanged(tx, event, [guestId, ...stayingIds]);
    return getVisibleGuest(tx, access, guestId);
  });
}
