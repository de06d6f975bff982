import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { lockLimit } from "#server/platform/lock-limit";
import { inPieces } from "#server/platform/pieces";
import { countOf, GUESTS } from "#shared/basics/plural";
import { type Guest, guests } from "#shared/schema/guests";
import { MAX_ON_ONE_PHONE } from "#shared/wedding/guest-rules";
import { guestsOnPhone } from "../shared-phones.ts";

type Claim = Pick<Guest, "phone" | "inviterId"> & { sharesPhone?: boolean };
type Holder = Pick<Guest, "inviterId">;

/** `holders` are named only to whoever may share the phone with them. */
export function duplicateGuest(holders?: string[]): AppError {
  const message = "هذا الرقم موجود في قائمة المدعوين.";
  const details = { fields: { phone: message }, ...(holders && { holders }) };
  return new AppError(409, "duplicate_guest", message, details);
}

/** Whatever gives out an event's phones takes turns, so that two requests cannot both find one free. */
function lockPhones(tx: Context, eventId: string): Promise<void> {
  return lockLimit(tx, "phones", eventId);
}

function obstacleTo(claim: Claim, holders: Holder[]): "another_list" | "listed" | "full" | null {
  if (!claim.phone || holders.length === 0) return null;
  if (holders.some(({ inviterId }) => inviterId !== claim.inviterId)) return "another_list";
  if (!claim.sharesPhone) return "listed";
  return holders.length < MAX_ON_ONE_PHONE ? null : "full";
}

/** Call it before giving a guest a phone. It gives those who have that phone already. */
export async function requirePhoneRoom(
  tx: Context,
  eventId: string,
  claim: Claim,
): Promise<Guest[]> {
  await lockPhones(tx, eventId);
  const holders = await guestsOnPhone(tx, { eventId, phone: claim.phone });
  const obstacle = obstacleTo(claim, holders);
  if (obstacle === "another_list") throw duplicateGuest();
  if (obstacle === "listed") throw duplicateGuest(holders.map(({ name }) => name));
  if (obstacle === "full") {
    const message = `الحد على الجوال الواحد ${countOf(MAX_ON_ONE_PHONE, GUESTS)}. زد مقاعد أحدهم، أو اترك الجوال فارغًا.`;
    throw invalidField("phone", "phone_full", message);
  }
  return holders;
}

/**
 * Those of a list who may be added. Someone who shares a phone, or has none, is known by their
 * name, so that adding a list twice adds nobody twice.
 */
export async function withoutListed<Entry extends Omit<Claim, "inviterId"> & { name: string }>(
  tx: Context,
  { eventId, inviterId }: Pick<Guest, "eventId" | "inviterId">,
  list: Entry[],
): Promise<Entry[]> {
  await lockPhones(tx, eventId);
  const { phone, name } = guests;
  const listed = await tx.db
    .select({ phone, name, inviterId: guests.inviterId })
    .from(guests)
    .where(eq(guests.eventId, eventId));
  const keyOf = (guest: { phone: string; name: string }): string => `${guest.phone} ${guest.name}`;
  const known = new Set<string>();
  const holdersOf = new Map<string, Holder[]>();
  function hold(phone: string, holder: Holder): void {
    if (phone) holdersOf.set(phone, [...(holdersOf.get(phone) ?? []), holder]);
  }
  for await (const piece of inPieces(listed)) {
    for (const guest of piece) {
      hold(guest.phone, guest);
      if (guest.inviterId === inviterId) known.add(keyOf(guest));
    }
  }

  const fresh: Entry[] = [];
  for await (const piece of inPieces(list)) {
    for (const entry of piece) {
      const claim = { phone: entry.phone, sharesPhone: entry.sharesPhone, inviterId };
      if (known.has(keyOf(entry)) || obstacleTo(claim, holdersOf.get(entry.phone) ?? [])) continue;
      hold(entry.phone, claim);
      fresh.push(entry);
    }
  }
  return fresh;
}
