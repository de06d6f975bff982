import { and, desc, eq, gt, sql, sum } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import { accessEvent, type EventAccess, guestIsVisible } from "#server/wedding/events/access-event";
import { SECTION_OF_GUEST } from "#server/wedding/events/event-for-guest";
import { countWalkIns } from "#server/wedding/guests/list/walk-ins";
import { MINUTE } from "#shared/basics/dates";
import { seatsOnPass } from "#shared/door/rules";
import type { Arrivals, getArrivals } from "#shared/routes/door/host";
import { scans } from "#shared/schema/door";
import { guests } from "#shared/schema/guests";
import { sections } from "#shared/schema/sections";
import { countRehearsalSeats } from "../scans/rehearsal.ts";

const QUARTER = 15 * MINUTE;
/** Twelve hours, so that a rehearsal last week does not flatten tonight's chart. */
const MAX_QUARTERS = 48;

const seats = sum(scans.seats).mapWith(Number);

export async function countArrivals(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<Reply<typeof getArrivals>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const byGroup = await ctx.db
    .select({
      group: guests.group,
      expectedSeats: sum(guests.acceptedSeats).mapWith(Number),
      arrivedSeats: sum(guests.arrivedSeats).mapWith(Number),
    })
    .from(guests)
    .where(access.visibleGuests)
    .groupBy(guests.group)
    .orderBy(guests.group);
  const bySection = await ctx.db
    .select({
      section: sections.name,
      expectedSeats: sum(guests.acceptedSeats).mapWith(Number),
      arrivedSeats: sum(guests.arrivedSeats).mapWith(Number),
    })
    .from(guests)
    .innerJoin(sections, SECTION_OF_GUEST)
    .where(access.visibleGuests)
    .groupBy(sections.id)
    .orderBy(sections.position);
  const byDoor = await ctx.db
    .select({ door: scans.door, seats })
    .from(scans)
    .where(admissionsOf(access))
    .groupBy(scans.door)
    .orderBy(desc(seats), scans.door);
  return {
    expectedSeats: byGroup.reduce((total, group) => total + group.expectedSeats, 0),
    arrivedSeats: byGroup.reduce((total, group) => total + group.arrivedSeats, 0),
    rehearsalSeats: access.cohost ? 0 : await countRehearsalSeats(ctx, access.event),
    walkInSeats: await countWalkIns(ctx, access, actorId),
    bySection,
    byGroup,
    byDoor,
    byTime: await countByTime(ctx, access),
    overAdmitted: await findOverAdmitted(ctx, access),
  };
}

function admissionsOf(access: EventAccess): ReturnType<typeof and> {
  const theirs = access.cohost ? guestIsVisible(access, scans.guestId) : undefined;
  return and(eq(scans.eventId, access.event.id), theirs, gt(scans.seats, 0));
}

async function countByTime(
  ctx: Context,
  access: EventAccess,
): Promise<{ from: Date; seats: number }[]> {
  const quarter = sql<number>`floor(extract(epoch from ${scans.scannedAt}) * 1000 / ${QUARTER})::int`;
  const rows = await ctx.db
    .select({ quarter: quarter.as("quarter"), seats })
    .from(scans)
    .where(admissionsOf(access))
    .groupBy(sql`quarter`)
    .orderBy(sql`quarter`);
  const last = rows.at(-1)?.quarter ?? 0;
  const first = rows.find((row) => row.quarter > last - MAX_QUARTERS)?.quarter;
  if (first === undefined) return [];
  return Array.from({ length: last - first + 1 }, (_, step) => ({
    from: new Date((first + step) * QUARTER),
    seats: rows.find((row) => row.quarter === first + step)?.seats ?? 0,
  }));
}

/** Computed from the scans each time, so that an undo clears it. Overrides do not count. */
async function findOverAdmitted(
  ctx: Context,
  access: EventAccess,
): Promise<Arrivals["overAdmitted"]> {
  const rows = await ctx.db
    .select({
      guest: guests,
      admitted: seats,
      doors: sql<string[]>`array_agg(distinct ${scans.door})`,
    })
    .from(scans)
    .innerJoin(guests, eq(guests.id, scans.guestId))
    .where(
      and(
        admissionsOf(access),
        eq(scans.override, false),
        gt(guests.arrivedSeats, guests.acceptedSeats),
      ),
    )
    .groupBy(guests.id)
    .having(sql`bool_or(${scans.offline})`)
    .orderBy(guests.position);
  return rows
    .filter(({ guest, admitted }) => admitted > seatsOnPass(guest))
    .map(({ guest, doors }) => ({
      guestId: guest.id,
      name: guest.name,
      seats: seatsOnPass(guest),
      arrivedSeats: guest.arrivedSeats,
      doors,
    }));
}
