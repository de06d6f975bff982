import { and, eq, gt, isNotNull, isNull, type SQL, sql, sum } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { EventAccess } from "#server/wedding/events/access-event";
import { type Scan, scans } from "#shared/schema/door";

/** Walk-ins who are inside. They are on nobody's list, so only the host sees them. */
function walkInsOf({ event }: EventAccess, actorId: string, sectionId?: string): SQL | undefined {
  const inside = and(eq(scans.eventId, event.id), isNotNull(scans.walkInName), gt(scans.seats, 0));
  const section =
    sectionId === "none"
      ? isNull(scans.walkInSectionId)
      : sectionId && eq(scans.walkInSectionId, sectionId);
  return and(inside, section || undefined, sql`${actorId === event.hostId}`);
}

export async function countWalkIns(
  ctx: Context,
  access: EventAccess,
  actorId: string,
  sectionId?: string,
): Promise<number> {
  const rows = await ctx.db
    .select({ seats: sum(scans.seats) })
    .from(scans)
    .where(walkInsOf(access, actorId, sectionId));
  return Number(only(rows).seats);
}

export function listWalkIns(
  ctx: Context,
  access: EventAccess,
  actorId: string,
  sectionId?: string,
): Promise<Scan[]> {
  return ctx.db
    .select()
    .from(scans)
    .where(walkInsOf(access, actorId, sectionId))
    .orderBy(scans.scannedAt);
}
