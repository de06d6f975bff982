import { and, eq, gt, lt, or, type SQL, sql, sum } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { accessEvent, guestIsVisible } from "#server/wedding/events/access-event";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { HOUR, instantOf, later } from "#shared/basics/dates";
import { scans } from "#shared/schema/door";
import type { Event } from "#shared/schema/events";
import { undoScan } from "./undo-scan.ts";

/** The guests of an event that starts just after midnight arrive on the evening before. */
const EARLY_ARRIVAL = 3 * HOUR;

/** Scans are a rehearsal until the event's day begins. Null with no date, when all of them are. */
function rehearsalEnd({ date, startsAt, zone }: Event): Date | null {
  if (!date) return null;
  const midnight = instantOf({ date, time: "00:00" }, zone);
  const firstArrival = startsAt && later(startsAt, -EARLY_ARRIVAL);
  return firstArrival && firstArrival < midnight ? firstArrival : midnight;
}

/** A door for every section is at work from the day of the first. */
export function firstRehearsalEnd(guestEvents: GuestEvent[]): Date | null {
  const ends = guestEvents.flatMap((event) => rehearsalEnd(event)?.getTime() ?? []);
  return ends.length > 0 ? new Date(Math.min(...ends)) : null;
}

const SECTION_OF_SCAN = sql`coalesce(${scans.walkInSectionId},
  (select scanned.section_id from guests scanned where scanned.id = ${scans.guestId}))`;

/** Each admission is judged by the day of its guest's section. */
function rehearsalAdmissions(eventId: string, guestEvents: GuestEvent[]): SQL | undefined {
  const before = (end: Date | null): SQL | undefined =>
    end ? lt(scans.scannedAt, end) : undefined;
  const early = guestEvents.map((event) =>
    and(
      sql`${SECTION_OF_SCAN} is not distinct from ${event.sectionId}`,
      // Whoever has no section may have come to any of them.
      before(event.sectionId ? rehearsalEnd(event) : firstRehearsalEnd(guestEvents)),
    ),
  );
  return and(eq(scans.eventId, eventId), gt(scans.seats, 0), or(...early));
}

/** The seats that a rehearsal has used, and that their guests would be refused on the night. */
export async function countRehearsalSeats(ctx: Context, event: Event): Promise<number> {
  const guestEvents = await readGuestEvents(ctx, event);
  const rows = await ctx.db
    .select({ seats: sum(scans.seats) })
    .from(scans)
    .where(rehearsalAdmissions(event.id, guestEvents));
  return Number(only(rows).seats);
}

/** Undoes the rehearsal's admissions, and gives how many. They stay in the log, as undone. */
export async function clearRehearsal(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<number> {
  const access = await accessEvent(ctx, actorId, eventId);
  const guestEvents = await readGuestEvents(ctx, access.event);
  const admissions = await ctx.db
    .select({ id: scans.id })
    .from(scans)
    .where(and(rehearsalAdmissions(eventId, guestEvents), guestIsVisible(access, scans.guestId)));
  // Each commits alone, so that a door waits for one guest's lock at most.
  for (const { id } of admissions) await undoScan(ctx, access.event, id);
  return admissions.length;
}
