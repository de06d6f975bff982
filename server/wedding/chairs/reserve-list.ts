import { and, eq, ne, not, type SQL, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { placeReserves, RESERVE_ORDER, setReserve } from "#server/wedding/guests/edit/reserves";
import { GUEST_OPTED_OUT } from "#server/wedding/guests/opted-out";
import type { ReserveView } from "#shared/routes/chairs";
import type { List, Paging } from "#shared/routes/fields";
import { reservePlans } from "#shared/schema/chairs";
import { guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";

export function reservesOf(eventId: string): SQL | undefined {
  return and(eq(guests.eventId, eventId), eq(guests.reserve, true));
}

export const IS_REACHABLE = sql<boolean>`${and(
  ne(guests.phone, ""),
  eq(guests.rsvp, "pending"),
  not(GUEST_OPTED_OUT),
)}`;

export async function listReserves(
  ctx: Context,
  actorId: string,
  eventId: string,
  { limit, offset }: Paging,
): Promise<List<ReserveView>> {
  await accessEvent(ctx, actorId, eventId);
  const { id, name, seats } = guests;
  const rows = await ctx.db
    .select({ id, name, seats, sectionName: sections.name, reachable: IS_REACHABLE })
    .from(guests)
    .leftJoin(sections, SECTION_OF_GUEST)
    .where(reservesOf(eventId))
    .orderBy(RESERVE_ORDER)
    .limit(limit)
    .offset(offset);
  return {
    items: rows.map((row, index) => ({ ...row, place: offset + index + 1 })),
    total: await ctx.db.$count(guests, reservesOf(eventId)),
  };
}

export function moveReserves(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds, reserve }: { guestIds: string[]; reserve: boolean },
): ReturnType<typeof setReserve> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    return setReserve(tx, access, guestIds, reserve);
  });
}

export function orderReserves(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds, place }: { guestIds: string[]; place: number },
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    await placeReserves(tx, access, guestIds, place);
  });
}

export async function invitesByItself(ctx: Context, eventId: string): Promise<boolean> {
  return (await ctx.db.$count(reservePlans, eq(reservePlans.eventId, eventId))) > 0;
}

export function setReservePlan(
  ctx: Context,
  actorId: string,
  eventId: string,
  { autoInvite }: { autoInvite: boolean },
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await accessEvent(tx, actorId, eventId, { lock: true });
    if (autoInvite) {
      const createdAt = tx.clock.now();
      await tx.db.insert(reservePlans).values({ eventId, createdAt }).onConflictDoNothing();
    } else {
      await tx.db.delete(reservePlans).where(eq(reservePlans.eventId, eventId));
    }
    announce(tx, actorId, "events");
  });
}
