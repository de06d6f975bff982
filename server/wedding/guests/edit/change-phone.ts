import { and, eq, not, notInArray, sql } from "drizzle-orm";
import { hasCharge } from "#server/ledger/quota/invitation-charges";
import type { Context } from "#server/platform/context";
import { type Guest, inheritedLinks } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { paymentOfNewLink } from "../link-rule.ts";
import { guestsOnPhone } from "../shared-phones.ts";
import { detachOldPhone } from "./detach-old-phone.ts";
import { newInviteToken } from "./guest-keys.ts";
import { leavePhones } from "./leave-phone.ts";
import { requirePhoneRoom } from "./require-phone-room.ts";

const isInvited = ({ delivery }: Guest): boolean =>
  !!delivery && !["failed", "cancelled"].includes(delivery);

/**
 * Call it before giving a guest another phone, or none. It gives the other columns to change with
 * it, and the ids of those who stay on the old phone.
 */
export async function changePhone(
  tx: Context,
  { guest, payerId }: { guest: Guest; payerId: string },
  { phone, sharesPhone = false }: { phone: string; sharesPhone?: boolean },
): Promise<{ columns: Partial<Guest>; stayingIds: string[] }> {
  const onNewPhone = await requirePhoneRoom(tx, guest.eventId, { ...guest, phone, sharesPhone });
  const onOldPhone = await guestsOnPhone(tx, guest);
  const stayingIds = await leavePhones(tx, [guest.id]);
  const wasShared = stayingIds.length > 0;
  const inherited = await tx.db.delete(inheritedLinks).where(eq(inheritedLinks.guestId, guest.id));
  // Anyone's link to the old phone opened this guest's part of the page too.
  const wasSeen =
    !!inherited.rowCount ||
    (await hasPaidForInvitation(tx, guest)) ||
    (wasShared && onOldPhone.some((each) => isInvited(each) && each.delivery !== "queued"));
  const mayKeepInvitation = phone !== "" && !wasShared && !onNewPhone.some(isInvited);
  const columns = await detachOldPhone(tx, guest, { wasSeen, mayKeepInvitation });
  if (wasShared) columns.token ??= newInviteToken();
  // A payment belongs to its link, so one payment cannot be passed from phone to phone.
  if (columns.token && guest.linkPayment !== "exempt") {
    columns.linkPayment = await paymentOfNewLink(tx, payerId);
  }
  return { columns: { ...columns, sharesPhone }, stayingIds };
}

/**
 * Whether an invitation has gone free to the guest's phone on the strength of their link. Its guest
 * may since have been deleted, and a reserve inherits nothing that would show it.
 */
async function hasPaidForInvitation(tx: Context, guest: Guest): Promise<boolean> {
  if (guest.linkPayment !== "paid") return false;
  const wentFree = and(
    eq(outbox.eventId, guest.eventId),
    eq(outbox.phone, guest.phone),
    eq(outbox.kind, "invitation"),
    notInArray(outbox.status, ["queued", "failed", "cancelled"]),
    not(hasCharge(sql`outbox.id`)),
  );
  return (await tx.db.$count(outbox, wentFree)) > 0;
}
