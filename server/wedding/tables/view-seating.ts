import { and, eq, inArray } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { inSection } from "#server/wedding/events/event-for-guest";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { SeatedGuest, Seating } from "#shared/routes/tables";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { chairsOf, tableKey } from "#shared/wedding/tables";
import type { RoomAddress } from "./edit-room.ts";
import { type Room, type RoomGuest, readRoom } from "./read-room.ts";

const BY_NUMBER = new Intl.Collator("ar", { numeric: true });

export async function getSeating(
  ctx: Context,
  actorId: string,
  { eventId, sectionId }: RoomAddress,
): Promise<Seating> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const room = await readRoom(ctx, event, sectionId);
  const sentPass = and(eq(outbox.kind, "pass"), inArray(outbox.status, SENT_STATUSES));
  const passes = await ctx.db
    .select({ id: outbox.id })
    .from(outbox)
    .innerJoin(guests, eq(guests.id, outbox.guestId))
    .where(and(eq(outbox.eventId, eventId), sentPass, inSection(room.sectionId)))
    .limit(1);
  return { ...viewSeating(room), passesSent: passes.length > 0 };
}

/** Decliners and reserves take no chair. They keep their label, in case they come after all. */
export function viewSeating(room: Room): Pick<Seating, "tables" | "unseated"> {
  const phones = Map.groupBy(room.guests, ({ phone, id }) => phone || id);
  const view = (list: RoomGuest[]): SeatedGuest[] =>
    list
      .filter(({ rsvp, reserve }) => rsvp !== "declined" && !reserve)
      .map((guest) => ({
        ...guest,
        chairs: chairsOf(guest),
        party: phones.get(guest.phone)?.[0]?.id ?? guest.id,
      }));
  const tables = [...room.tables.values()]
    .map((table) => ({ ...table, key: tableKey(table.name), guests: view(table.guests) }))
    .sort((a, b) => BY_NUMBER.compare(a.key, b.key))
    .map(({ name, size, guests }) => {
      const chairsOfThose = (answer: SeatedGuest["rsvp"]): number =>
        guests.reduce((sum, { rsvp, chairs }) => sum + (rsvp === answer ? chairs : 0), 0);
      const [accepted, waiting] = [chairsOfThose("accepted"), chairsOfThose("pending")];
      return { name, size, accepted, waiting, guests };
    });
  return { tables, unseated: view(room.guests.filter(({ table }) => !table)) };
}
