import { and, eq, isNull, type SQL } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { remaining } from "#server/ledger/quota/balance";
import { invitationsLeft } from "#server/messaging/outbox/messages/allowances";
import type { Context } from "#server/platform/context";
import { groupInPieces } from "#server/platform/pieces";
import { RESERVE_ORDER } from "#server/wedding/guests/edit/reserves";
import { freeSeats, type Room } from "#server/wedding/guests/list/count-seats";
import { UNLIMITED } from "#shared/basics/domain";
import { accounts } from "#shared/schema/accounts";
import { cohosts } from "#shared/schema/cohosts";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import type { ReserveObstacle } from "#shared/wedding/chairs";
import { missingDetails, phaseOf } from "#shared/wedding/event-rules";
import { IS_REACHABLE, reservesOf } from "./reserve-list.ts";

export interface NextReserves {
  next: Guest[];
  /** One for each phone. */
  invitations: number;
  obstacles: ReserveObstacle[];
}

/** The main list comes first, so the seats of those still to be invited are kept for them. */
function spareSeats(room: Room): number {
  return freeSeats(room) - room.notInvited - room.freedRecently;
}

const isPrepaid = (party: Guest[]): boolean =>
  party.some(({ linkPayment }) => linkPayment === "paid");

/** The invitations that each co-host has left. One who is suspended sends none, and is left out. */
async function allowancesOf(ctx: Context, eventId: string): Promise<Map<string, number>> {
  const rows = await ctx.db
    .select({ cohost: cohosts, accountId: accounts.id })
    .from(cohosts)
    .innerJoin(accounts, eq(accounts.id, cohosts.accountId))
    .where(and(eq(cohosts.eventId, eventId), isNull(accounts.suspension)));
  const left = new Map<string, number>();
  for (const { cohost, accountId } of rows) left.set(accountId, await invitationsLeft(ctx, cohost));
  return left;
}

/**
 * Goes down the reserve list and takes each party that fits in `rooms` and can be paid for. One that
 * is too large keeps its place and is passed over. People on one phone go together or not at all.
 */
export async function findNextReserves(
  ctx: Context,
  event: Event,
  rooms: Room[],
  among?: SQL,
): Promise<NextReserves> {
  const now = ctx.clock.now();
  const open = rooms.filter(
    (room) => !["cancelled", "finished"].includes(phaseOf(room.event, now)),
  );
  const spare = new Map(open.map((room) => [room.event.sectionId, spareSeats(room)]));
  if (![...spare.values()].some((seats) => seats > 0)) {
    return { next: [], invitations: 0, obstacles: [] };
  }
  const incomplete = open
    .filter((room) => missingDetails(room.event).length > 0)
    .map((room) => room.event.sectionId);
  const reserves = await ctx.db
    .select()
    .from(guests)
    .where(and(reservesOf(event.id), IS_REACHABLE, among))
    .orderBy(RESERVE_ORDER);
  const quota = remaining(await getAccount(ctx, event.hostId));
  const allowances = await allowancesOf(ctx, event.id);

  const next: Guest[] = [];
  const obstacles = new Set<ReserveObstacle>();
  let invitations = 0;

  function obstacleTo(party: Guest[], inviterId?: string | null): ReserveObstacle | null {
    if (party.some(({ sectionId }) => incomplete.includes(sectionId))) return "incomplete";
    if (isPrepaid(party)) return null;
    if (quota !== UNLIMITED && invitations >= quota) return "no_quota";
    if (inviterId && (allowances.get(inviterId) ?? 0) < 1) return "no_allowance";
    return null;
  }

  for await (const [, party] of groupInPieces(reserves, ({ phone }) => phone)) {
    const left = new Map<string | null, number>();
    for (const { sectionId, seats } of party) {
      left.set(sectionId, (left.get(sectionId) ?? spare.get(sectionId) ?? 0) - seats);
    }
    if ([...left.values()].some((seats) => seats < 0)) continue;
    const inviterId = party[0]?.inviterId;
    const obstacle = obstacleTo(party, inviterId);
    if (obstacle) {
      obstacles.add(obstacle);
      continue;
    }
    for (const [sectionId, seats] of left) spare.set(sectionId, seats);
    next.push(...party);
    if (isPrepaid(party)) continue;
    if (inviterId) allowances.set(inviterId, (allowances.get(inviterId) ?? 0) - 1);
    invitations++;
  }
  return { next, invitations, obstacles: [...obstacles] };
}
