import { and, eq, inArray, ne, not, or } from "drizzle-orm";
import { phonesWithPaidLink } from "#server/messaging/outbox/messages/link-charges";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { groupInPieces } from "#server/platform/pieces";
import { areLinksUnreachable } from "#server/platform/public-address";
import { requireListed } from "#server/wedding/campaigns/invitations/find-invitees";
import { paidPhones } from "#server/wedding/campaigns/invitations/paid-phones";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import { readMessagesRemaining } from "#server/wedding/events/read-messages-remaining";
import { LINK_WORKS } from "#server/wedding/guests/link-rule";
import { filteredGuests } from "#server/wedding/guests/list/filter-guests";
import type { LinkBill, LinkChoice, LinkReview } from "#shared/routes/links";
import { type Guest, guests } from "#shared/schema/guests";
import { linkWorks } from "#shared/wedding/link-payment";

type Holder = Pick<Guest, "id" | "phone" | "linkPayment" | "delivery">;

interface PricedLinks extends LinkBill {
  /** Their links get a charge of their own, or share one that is on their phone. */
  paid: Holder[];
  /** An invitation's charge pays for theirs. */
  covered: Holder[];
}

/**
 * What handing out these guests' links comes to. A link opens the page of everyone on its phone, so
 * a phone is paid for whole, and once. With `lock` the guests cannot change meanwhile.
 */
export async function priceLinks(
  ctx: Context,
  access: EventAccess,
  choice: LinkChoice,
  { lock = false } = {},
): Promise<PricedLinks> {
  await requireListed(ctx, access, choice);
  const { guestIds } = choice;
  const chosen = and(
    filteredGuests(access, guestIds ? choice : { reserve: false, ...choice }),
    choice.closed && and(not(LINK_WORKS), ne(guests.rsvp, "declined")),
    guestIds && isAnyOf(guests.id, guestIds),
  );
  const theirPhones = ctx.db
    .select({ phone: guests.phone })
    .from(guests)
    .where(and(chosen, ne(guests.phone, "")));
  const mates = and(access.visibleGuests, inArray(guests.phone, theirPhones), not(guests.reserve));
  const { id, phone, linkPayment, delivery } = guests;
  const query = ctx.db
    .select({ id, phone, linkPayment, delivery })
    .from(guests)
    .where(and(or(chosen, mates), eq(guests.linkPayment, "due")));
  const due = await (lock ? query.for("no key update") : query);

  const alreadyPaid = await paidPhones(ctx, access.event.id);
  const withPaidLink = await phonesWithPaidLink(ctx, access.event.id);
  const priced: PricedLinks = { closed: 0, cost: 0, paid: [], covered: [] };
  for await (const [phone, people] of groupInPieces(due, (guest) => guest.phone || guest.id)) {
    const closed = people.filter((guest) => !linkWorks(guest)).length;
    const costs = closed > 0 && !alreadyPaid.has(phone) && !withPaidLink.has(phone);
    priced.closed += closed;
    priced.cost += costs ? 1 : 0;
    priced[costs || withPaidLink.has(phone) ? "paid" : "covered"].push(...people);
  }
  return priced;
}

export async function reviewLinks(
  ctx: Context,
  actorId: string,
  eventId: string,
  choice: LinkChoice,
): Promise<LinkReview> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const messagesRemaining = await readMessagesRemaining(ctx, access);
  const { closed, cost } = await priceLinks(ctx, access, choice);
  return { closed, cost, messagesRemaining, linksUnreachable: areLinksUnreachable(ctx.config) };
}
