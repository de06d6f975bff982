import { and } from "drizzle-orm";
import { readWays } from "#server/messaging/outbox/ways/read-ways";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Reply } from "#server/platform/http/binding";
import { areLinksUnreachable } from "#server/platform/public-address";
import { groupByPhone } from "#server/wedding/campaigns/compose/group-by-phone";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import { reviewPlan } from "#server/wedding/campaigns/review/review-plan";
import { accessEvent, ownerAccess } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { requireOpen } from "#server/wedding/events/require-open";
import { setReserve } from "#server/wedding/guests/edit/reserves";
import { countSeats } from "#server/wedding/guests/list/count-seats";
import type * as contract from "#shared/routes/chairs";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { findNextReserves } from "./find-next-reserves.ts";
import { IS_REACHABLE, reservesOf } from "./reserve-list.ts";

/**
 * Makes reserves ordinary guests and sends them the ordinary invitation, each from their inviter.
 * The caller has held the event's row since it counted the seats.
 */
export async function sendToReserves(tx: Context, event: Event, chosen: Guest[]): Promise<number> {
  let queued = 0;
  for (const [inviterId, own] of Map.groupBy(chosen, (guest) => guest.inviterId)) {
    const guestIds = own.map(({ id }) => id);
    await setReserve(tx, ownerAccess(event), guestIds, false);
    const senderId = inviterId ?? event.hostId;
    queued += await sendInvitations(tx, senderId, event.id, { guestIds, via: "auto" });
  }
  return queued;
}

export async function reviewReserves(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<Reply<typeof contract.reviewReserves>> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const { next, invitations } = await findNextReserves(ctx, event, await countSeats(ctx, event));
  const sends = [];
  for (const [inviterId, own] of Map.groupBy(next, (guest) => guest.inviterId)) {
    const [soonest] = await readGuestEventsFor(ctx, event, own);
    const ways = await readWays(ctx, inviterId ?? event.hostId);
    const invitees = await groupByPhone(own);
    const { plan } = await reviewPlan(ctx, soonest, ways, invitees, { via: "auto" });
    sends.push({ inviterId, plan });
  }
  return { guests: next, invitations, sends, linksUnreachable: areLinksUnreachable(ctx.config) };
}

/** Invites all whom the host was shown, or none. A second press finds no reserve among them. */
export function inviteReserves(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds }: { guestIds: string[] },
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    requireOpen(tx, event);
    const chosen = isAnyOf(guests.id, guestIds);
    const { next } = await findNextReserves(tx, event, await countSeats(tx, event), chosen);
    const wanted = await tx.db.$count(guests, and(reservesOf(eventId), IS_REACHABLE, chosen));
    if (next.length < wanted) {
      const message = "المقاعد أو الرصيد لا تكفي لهم جميعًا الآن، فلم نرسل شيئًا. راجع من تتسع لهم.";
      throw conflict("reserves_do_not_fit", message);
    }
    return sendToReserves(tx, event, next);
  });
}
