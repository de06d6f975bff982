import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { Reply } from "#server/platform/http/binding";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import type { DoorRecord, syncDoor as route } from "#shared/routes/door/staff";
import { scanners } from "#shared/schema/door";
import { shownTitle } from "#shared/wedding/invitation-words";
import { closingTime, closureOf, getDoor } from "../get-door.ts";
import { changedParts } from "./door-list.ts";
import { recordOfflineScan } from "./record-offline-scan.ts";
import { recordWalkIn } from "./record-walk-in.ts";
import { countRehearsalSeats, firstRehearsalEnd } from "./rehearsal.ts";
import { undoScan } from "./undo-scan.ts";

/**
 * Stores a door's offline records, then gives it the updated list. Each record commits on its own
 * and is harmless to repeat. A closed door's records are stored too, but it gets no list.
 */
export async function syncDoor(
  ctx: Context,
  scannerId: string,
  { records, digests }: { records: DoorRecord[]; digests: string[] },
): Promise<Reply<typeof route>> {
  const door = await getDoor(ctx, scannerId);
  const { event } = door;
  // A phone that has moved to another event's door keeps the old records until it moves back.
  for (const record of records.filter(({ eventId }) => eventId === event.id)) {
    if (record.kind === "scan") await recordOfflineScan(ctx, door, record);
    else if (record.kind === "walk_in") await recordWalkIn(ctx, door, record);
    else await undoScan(ctx, event, record.scanId, record.keep);
  }

  const now = ctx.clock.now();
  await ctx.db.update(scanners).set({ lastSeenAt: now }).where(eq(scanners.id, scannerId));
  const closure = closureOf(event, now);
  const served = (await readGuestEvents(ctx, door.wholeEvent)).filter(
    ({ sectionId }) => !door.sectionId || sectionId === door.sectionId,
  );
  return {
    door: {
      ...door,
      eventId: event.id,
      eventTitle: shownTitle(event),
      zone: event.zone,
      closure,
      walkIns: event.walkIns,
      closesAt: closingTime(event),
      rehearsal: {
        endsAt: firstRehearsalEnd(served),
        seats: await countRehearsalSeats(ctx, door.wholeEvent),
      },
    },
    now,
    parts: closure ? [] : await changedParts(ctx, door, digests),
  };
}
