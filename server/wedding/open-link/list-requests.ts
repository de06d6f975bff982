import { and, eq, isNull, or } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { remaining } from "#server/ledger/quota/balance";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import { GUEST_OPTED_OUT } from "#server/wedding/guests/opted-out";
import type { List, Paging } from "#shared/routes/fields";
import type { WaitingRequest } from "#shared/routes/open-link";
import { type Guest, guests } from "#shared/schema/guests";
import { linkRequests } from "#shared/schema/open-link";
import { missingDetails } from "#shared/wedding/event-rules";
import type { LinkObstacle } from "#shared/wedding/open-link";
import { GUEST_OF_REQUEST, IS_WAITING } from "./answer-request.ts";
import { hasAllowanceFor } from "./has-allowance.ts";

/** What each one waits for is worked out now, since the list and the quota change meanwhile. */
export async function listLinkRequests(
  ctx: Context,
  actorId: string,
  eventId: string,
  { offset, limit }: Paging,
): Promise<List<WaitingRequest>> {
  const { event, payerId, visibleGuests } = await accessEvent(ctx, actorId, eventId);
  const waiting = await ctx.db
    .select({ request: linkRequests, guest: guests, optedOut: GUEST_OPTED_OUT })
    .from(linkRequests)
    .leftJoin(guests, GUEST_OF_REQUEST)
    .where(and(eq(linkRequests.eventId, eventId), IS_WAITING, or(isNull(guests.id), visibleGuests)))
    .orderBy(linkRequests.askedAt, linkRequests.id);
  if (waiting.length === 0) return { items: [], total: 0 };
  const incomplete = (await readGuestEvents(ctx, event)).filter(
    (each) => missingDetails(each).length > 0,
  );
  const hasQuota = remaining(await getAccount(ctx, payerId)) !== 0;

  const hasAllowance = new Map<string | null, boolean>();
  for (const inviterId of new Set(waiting.map(({ guest }) => guest?.inviterId ?? null))) {
    hasAllowance.set(inviterId, await hasAllowanceFor(ctx, event, { inviterId }));
  }

  function obstacleTo(guest: Guest | null, optedOut: boolean): LinkObstacle {
    if (!guest) return "not_listed";
    if (guest.reserve) return "reserve";
    if (optedOut) return "opted_out";
    if (incomplete.some(({ sectionId }) => sectionId === guest.sectionId)) return "incomplete";
    const isPaidFor = guest.delivery && !["failed", "cancelled"].includes(guest.delivery);
    if (isPaidFor) return "busy";
    if (!hasQuota) return "no_quota";
    return hasAllowance.get(guest.inviterId) ? "busy" : "no_allowance";
  }

  const items = waiting.slice(offset, offset + limit).map(({ request, guest, optedOut }) => ({
    id: request.id,
    phone: request.phone,
    name: guest?.name ?? request.whatsappName,
    askedAt: request.askedAt,
    obstacle: obstacleTo(guest, optedOut),
  }));
  return { items, total: waiting.length };
}
