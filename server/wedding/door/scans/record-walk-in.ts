import { eq, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import type { WalkIn } from "#shared/routes/door/staff";
import { scanners, scans } from "#shared/schema/door";
import type { Door } from "../get-door.ts";
import { believableTime } from "./record-offline-scan.ts";

/**
 * Logs a walk-in once, however often the door sends it. The people are inside, so it is never
 * refused: if the host does not allow walk-ins by the time it arrives, it is logged as an override.
 */
export async function recordWalkIn(ctx: Context, door: Door, walkIn: WalkIn): Promise<void> {
  const { event } = door;
  const outcome = { result: "admitted", reason: null, seats: walkIn.seats } as const;
  const { rowCount } = await ctx.db
    .insert(scans)
    .values({
      ...outcome,
      eventId: event.id,
      id: walkIn.scanId,
      walkInName: walkIn.name,
      walkInSectionId: sql`(select ${scanners.sectionId} from ${scanners} where ${eq(scanners.id, door.id)})`,
      scannerId: door.id,
      door: door.name,
      method: "search",
      override: !event.walkIns,
      note: "",
      verdict: { ...outcome, guest: null, group: null },
      scannedAt: believableTime(new Date(walkIn.at), event.createdAt, ctx.clock.now()),
    })
    .onConflictDoNothing();
  if (rowCount) announce(ctx, event.hostId, "door");
}
