import { and, eq, gt, lt, type SQL, sum } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { accessEvent, guestIsVisible } from "#server/wedding/events/access-event";
import { HOUR, instantOf, later } from "#shared/basics/dates";
import { scans } from "#shared/schema/door";
import type { Event } from "#shared/schema/events";
import { undoScan } from "./undo-scan.ts";

/** The guests of an event that starts just after midnight arrive on the evening before. */
const EARLY_ARRIVAL = 3 * HOUR;

/** Scans are a rehearsal until the event's day begins. Null with no date, when all of them are. */
export function rehearsalEnd({ date, startsAt, zone }: Event): Date | null {
  if (!date) return null;
  const midnight = instantOf({ date, time: "00:00" }, zone);
  const firstArrival = startsAt && later(startsAt, -EARLY_ARRIVAL);
  return firstArrival && firstArrival < midnight ? firstArrival : midnight;
}

function rehearsalAdmissions(event: Event): SQL | undefined {
  const end = rehearsalEnd(event);
  const before = end ? lt(scans.scannedAt, end) : undefined;
  return and(eq(scans.eventId, event.id), gt(scans.seats, 0), before);
}

/** The seats that a rehearsal has used, and that their guests would be refused on the night. */
export async function countRehearsalSeats(ctx: Context, event: Event): Promise<number> {
  const rows = await ctx.db
    .select({ seats: sum(scans.seats) })
    .from(scans)
    .where(rehearsalAdmissions(event));
  return Number(only(rows).seats);
}

/** Undoes the rehearsal's admissions, and gives how many. They stay in the log, as undone. */
export async function clearRehearsal(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<number> {
  const access = await accessEvent(ctx, actorId, eventId);
  const admissions = await ctx.db
    .select({ id: scans.id })
    .from(scans)
    .where(and(rehearsalAdmissions(access.event), guestIsVisible(access, scans.guestId)));
  // Each commits alone, so that a door waits for one guest's lock at most.
  for (const { id } of admissions) await undoScan(ctx, access.event, id);
  return admissions.length;
}
