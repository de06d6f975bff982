import { eq } from "drizzle-orm";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { forbidden, found } from "#server/platform/errors";
import type { SignedIn } from "#server/platform/http/binding";
import { sharedRead } from "#server/platform/shared-read";
import {
  eventForGuest,
  GUEST_SENDER,
  SECTION_OF_GUEST,
} from "#server/wedding/events/event-for-guest";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";
import { linkWorks } from "#shared/wedding/link-payment";

export interface Invite {
  event: Event;
  guest: Guest;
}

const byToken = batchedSelect("invite_by_token", { token: guests.token }, (db, { token }) =>
  db
    .select({ event: { ...eventForGuest, sender: GUEST_SENDER }, guest: guests })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(eq(guests.token, token)),
);

/**
 * An unknown token answers 404, and a link that is not paid for 403. A read that passes `signedIn`
 * is let through as a preview when that is the guest's host or co-host.
 */
export async function findInvite(
  ctx: Context,
  token: string,
  signedIn?: SignedIn,
): Promise<Invite> {
  const rows = await sharedRead(ctx, (db) => byToken(db, { token }));
  const invite = found(rows, "لم نجد هذه الدعوة. تأكد من الرابط.");
  const { event, guest } = invite;
  if (linkWorks(guest)) return invite;
  if (signedIn && (await mayPreview({ ...guest, hostId: event.hostId }, signedIn))) return invite;
  throw forbidden("link_not_active", "هذه الدعوة ليست جاهزة بعد. تواصل مع من أرسل لك الرابط.");
}

export async function mayPreview(
  { hostId, inviterId }: { hostId: string; inviterId: string | null },
  signedIn: SignedIn,
): Promise<boolean> {
  const actor = await signedIn();
  return actor !== null && (actor.id === hostId || actor.id === inviterId);
}
