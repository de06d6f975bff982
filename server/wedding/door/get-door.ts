import { eq, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { forbidden } from "#server/platform/errors";
import { eventInSection, type GuestEvent } from "#server/wedding/events/guest-event";
import { HOUR, later } from "#shared/basics/dates";
import type { Closure } from "#shared/door/rules";
import { accounts } from "#shared/schema/accounts";
import { scanners } from "#shared/schema/door";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { type Section, sections } from "#shared/schema/sections";

export interface Door {
  id: string;
  name: string;
  groups: string[];
  /** Null for a door that admits every section. */
  sectionId: string | null;
  /** As the door's section sees it. For a door of every section it lasts until the last one ends. */
  event: Event;
  /** As it is stored. */
  wholeEvent: Event;
}

/** Weddings overrun, so the door stays open this long after the event's end. */
const OVERTIME = 3 * HOUR;

const hosts = alias(accounts, "hosts");
const guestSections = alias(sections, "guest_sections");

const SOME_SECTION_HAS_QR = sql<boolean>`exists (
  select from sections each_one where each_one.event_id = ${events.id} and each_one.qr_entry)`;

function doorWithGuest(name: string, by: typeof guests.pass | typeof guests.id) {
  return batchedSelect(name, { scannerId: scanners.id, key: by }, (db, { scannerId, key }) => {
    const guest = db
      .select()
      .from(guests)
      .where(sql`${by} = ${key} and ${guests.eventId} = ${scanners.eventId}`)
      .for("no key update")
      .as("guest");
    return db
      .select({
        name: accounts.name,
        groups: scanners.groups,
        suspension: hosts.suspension,
        event: events,
        section: sections,
        guestSection: guestSections,
        someSectionHasQr: SOME_SECTION_HAS_QR,
        guest: guest._.selectedFields,
      })
      .from(scanners)
      .innerJoin(accounts, eq(accounts.id, scanners.id))
      .innerJoin(events, eq(events.id, scanners.eventId))
      .innerJoin(hosts, eq(hosts.id, events.hostId))
      .leftJoinLateral(guest, sql`true`)
      .leftJoin(sections, eq(sections.id, scanners.sectionId))
      .leftJoin(guestSections, eq(guestSections.id, guest.sectionId))
      .where(eq(scanners.id, scannerId));
  });
}

const LOOKUPS = {
  pass: doorWithGuest("door_by_pass", guests.pass),
  id: doorWithGuest("door_by_guest", guests.id),
};

/**
 * A scanner's door and, in the same round trip, a guest of its event, locked until the transaction
 * ends. The door of a suspended host is refused.
 */
export async function getDoorAndGuest(
  ctx: Context,
  scannerId: string,
  by: keyof typeof LOOKUPS,
  key: string | null,
): Promise<{ door: Door; guest: Guest | null; guestEvent: GuestEvent }> {
  const [row] = await LOOKUPS[by](ctx.db, { scannerId, key });
  if (!row || row.suspension) {
    throw forbidden("door_suspended", "هذا الباب موقوف. تواصل مع الداعي.");
  }
  const { name, groups, section, guest } = row;
  const event = eventAtDoor(row.event, section, row.someSectionHasQr);
  return {
    door: {
      id: scannerId,
      name,
      groups,
      sectionId: section?.id ?? null,
      event,
      wholeEvent: row.event,
    },
    guest,
    guestEvent: eventInSection(row.event, row.guestSection),
  };
}

export function eventAtDoor(
  event: Event,
  section: Section | null | undefined,
  someSectionHasQr: boolean,
): Event {
  if (section) return eventInSection(event, section);
  return { ...event, qrEntry: event.qrEntry || someSectionHasQr };
}

export async function getDoor(ctx: Context, scannerId: string): Promise<Door> {
  return (await getDoorAndGuest(ctx, scannerId, "id", null)).door;
}

export function closingTime(event: Event): Date | null {
  return event.endsAt && later(event.endsAt, OVERTIME);
}

/** Why the door is closed, or null. It is open before the event too, so that hosts can rehearse. */
export function closureOf(event: Event, now: Date): Closure | null {
  if (event.cancelledAt) return "event_cancelled";
  if (!event.qrEntry) return "entry_off";
  const closesAt = closingTime(event);
  return closesAt && closesAt <= now ? "event_over" : null;
}
