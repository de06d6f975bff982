import { and, eq, inArray } from "drizzle-orm";
import { chargeLinks } from "#server/ledger/quota/invitation-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { type Guest, guests } from "#shared/schema/guests";
import type { Message } from "#shared/schema/outbox";

/** The caller has locked the payer's balance, and then these guests. */
export async function setLinkPayment(
  tx: Context,
  marked: Pick<Guest, "id">[],
  linkPayment: "due" | "covered" | "paid",
): Promise<void> {
  if (marked.length === 0) return;
  const ids = marked.map(({ id }) => id);
  await tx.db.update(guests).set({ linkPayment }).where(isAnyOf(guests.id, ids));
}

/** Those of these phones on which a guest's link has a charge of its own. */
export async function phonesWithPaidLink(
  ctx: Context,
  eventId: string,
  phones?: string[],
): Promise<Set<string>> {
  const rows = await ctx.db
    .select({ phone: guests.phone })
    .from(guests)
    .where(
      and(
        eq(guests.eventId, eventId),
        eq(guests.linkPayment, "paid"),
        phones && isAnyOf(guests.phone, phones),
      ),
    );
  return new Set(rows.map(({ phone }) => phone).filter(Boolean));
}

/**
 * A link that is in a guest's hands takes over the charge of its refunded invitation. So the guest is
 * not turned away, and cancelling is no way to have a link for nothing. `refunded` has one message
 * for each phone that is left with no charged invitation.
 */
export async function keepUsedLinks(
  tx: Context,
  { payerId, eventId }: Record<"payerId" | "eventId", string>,
  refunded: Map<string, Message>,
): Promise<void> {
  // Locked, so that an answer which is being stored is either seen here or refused.
  const rows = await tx.db
    .select()
    .from(guests)
    .where(
      and(
        eq(guests.eventId, eventId),
        isAnyOf(guests.phone, [...refunded.keys()]),
        inArray(guests.linkPayment, ["due", "covered"]),
      ),
    )
    .for("no key update");
  const holders = rows.filter((guest) => holdsLink(guest, refunded.get(guest.phone)));
  if (holders.length === 0) return;

  const phones = [...new Set(holders.map(({ phone }) => phone))];
  const paid = await phonesWithPaidLink(tx, eventId, phones);
  const charges = phones
    .filter((phone) => !paid.has(phone))
    .map((phone) => ({ allowanceOf: refunded.get(phone)?.allowanceOf ?? null }));
  await chargeLinks(tx, payerId, charges);
  await setLinkPayment(tx, holders, "paid");
  announce(tx, payerId, "door");
}

function holdsLink(guest: Guest, stopped?: Message): boolean {
  if (guest.linkPayment === "covered") return true;
  if (guest.invitationId !== stopped?.id) return false;
  // The host opened the chat, and never said that the message did not leave.
  const mayHaveLeftByHand = stopped.byHand && stopped.leftAt !== null;
  return guest.arrivedSeats > 0 || mayHaveLeftByHand;
}
