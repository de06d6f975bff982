import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { readGuestEvents } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { serves } from "#shared/door/rules";
import type { Directions } from "#shared/routes/door/staff";
import { scanners } from "#shared/schema/door";
import type { Guest } from "#shared/schema/guests";
import { findScanners } from "./find-scanners.ts";
import { closureOf, type Door } from "./get-door.ts";

type Placed = Pick<Guest, "sectionId" | "group">;

function isMeantFor(door: Pick<Door, "sectionId" | "groups">, guest: Placed): boolean {
  return (!door.sectionId || door.sectionId === guest.sectionId) && serves(door, guest.group);
}

const isOver = (event: Door["event"], now: Date): boolean =>
  closureOf({ ...event, qrEntry: true }, now) === "event_over";

/** Last night's pass does not open tonight's door, even one that is for every section. */
export function admits(door: Door, guest: Placed, guestEvent: GuestEvent, now: Date): boolean {
  return isMeantFor(door, guest) && (!isOver(guestEvent, now) || isOver(door.event, now));
}

interface Routing {
  admits(guest: Placed): boolean;
  /** Where a guest of another door should go. Undefined in an event with no sections. */
  directionsFor(guest: Placed): Directions | undefined;
  /** It changes whenever either of the above may have. */
  version: string;
}

/** Reads the event's sections and doors once, and then places any number of guests. */
export async function readRouting(ctx: Context, door: Door): Promise<Routing> {
  const now = ctx.clock.now();
  const all = await readGuestEvents(ctx, door.wholeEvent);
  const doors = all.length > 1 ? await findScanners(ctx, eq(scanners.eventId, door.event.id)) : [];
  const eventOf = ({ sectionId }: Placed) => all.find((each) => each.sectionId === sectionId);
  const states = all.map((each) => [each.sectionName, isOver(each, now)]);
  return {
    admits(guest) {
      const theirs = eventOf(guest);
      return !!theirs && admits(door, guest, theirs, now);
    },
    directionsFor(guest) {
      const theirs = eventOf(guest);
      if (!theirs || all.length === 1) return undefined;
      const over = isOver(theirs, now);
      const open = over ? [] : doors.filter((other) => isMeantFor(other, guest));
      return { section: theirs.sectionName, doors: open.map(({ name }) => name), over };
    },
    version: all.length > 1 ? JSON.stringify([states, doors.map(({ id }) => id)]) : "",
  };
}
