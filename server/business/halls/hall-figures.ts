import { and, countDistinct, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import { stillToCome } from "#server/accounts/management/search-hosts";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import type { Reply } from "#server/platform/http/binding";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { Paging } from "#shared/routes/fields";
import type { getHallStats, listHallEvents } from "#shared/routes/halls";
import { accounts } from "#shared/schema/accounts";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { halls } from "#shared/schema/halls";
import { sections } from "#shared/schema/sections";
import { getHall } from "./find-halls.ts";

/** A hall sees only these counts, never the guests themselves. */
const GUEST_COUNTS = {
  totalGuests: sql<number>`(count(*) filter (where not ${guests.reserve}))::int`,
  sentGuests: sql<number>`(count(*) filter (where ${inArray(guests.delivery, SENT_STATUSES)}))::int`,
  acceptedSeats: sql<number>`coalesce(sum(${guests.acceptedSeats}), 0)::int`,
  arrivedSeats: sql<number>`coalesce(sum(${guests.arrivedSeats}), 0)::int`,
};

function ofClients(hallId: string): SQL {
  return sql`${events.hostId} in (select ${accounts.id} from ${accounts} where ${accounts.hallId} = ${hallId})`;
}

export function countComingEvents(ctx: Context, hallId: string): Promise<number> {
  return ctx.db.$count(events, and(ofClients(hallId), stillToCome(ctx)));
}

export async function hallStats(ctx: Context, hallId: string): Promise<Reply<typeof getHallStats>> {
  const hall = await getHall(ctx, hallId);
  const present = only(
    await ctx.db
      .select({ events: countDistinct(events.id), ...GUEST_COUNTS })
      .from(events)
      .leftJoin(guests, eq(guests.eventId, events.id))
      .where(and(ofClients(hallId), isNull(events.cancelledAt))),
  );
  return {
    totalClients: hall.clients,
    comingEvents: await countComingEvents(ctx, hallId),
    totalEvents: present.events + hall.pastEvents,
    totalGuests: present.totalGuests + hall.pastGuests,
    sentGuests: present.sentGuests + hall.pastSentGuests,
    arrivedSeats: present.arrivedSeats + hall.pastArrivedSeats,
  };
}

export async function comingEvents(
  ctx: Context,
  hallId: string,
  { limit, offset }: Paging,
): Promise<Reply<typeof listHallEvents>> {
  const { id, title, startsAt, zone } = events;
  const items = await ctx.db
    .select({ id, title, startsAt, zone, clientName: accounts.name, ...GUEST_COUNTS })
    .from(events)
    .innerJoin(accounts, eq(accounts.id, events.hostId))
    .leftJoin(guests, eq(guests.eventId, events.id))
    .where(and(eq(accounts.hallId, hallId), stillToCome(ctx)))
    .groupBy(events.id, accounts.id)
    .orderBy(events.startsAt, events.id)
    .limit(limit)
    .offset(offset);
  const counted = await ctx.db
    .select({
      eventId: sections.eventId,
      id: sections.id,
      name: sections.name,
      startsAt: sections.startsAt,
      ...GUEST_COUNTS,
    })
    .from(sections)
    .leftJoin(guests, eq(guests.sectionId, sections.id))
    .where(
      isAnyOf(
        sections.eventId,
        items.map((event) => event.id),
      ),
    )
    .groupBy(sections.id)
    .orderBy(sections.position);
  return {
    items: items.map((event) => ({
      ...event,
      sections: counted.filter(({ eventId }) => eventId === event.id),
    })),
    total: await countComingEvents(ctx, hallId),
  };
}

/** Keeps the counts of an event that took place in its hall's totals when the event is deleted. */
export async function addToPastTotals(tx: Context, event: Event): Promise<void> {
  const [{ startsAt }] = await readGuestEventsFor(tx, event, []);
  if (event.cancelledAt || !startsAt || startsAt > tx.clock.now()) return;
  const counts = only(
    await tx.db.select(GUEST_COUNTS).from(guests).where(eq(guests.eventId, event.id)),
  );
  const hallOfHost = tx.db
    .select({ id: accounts.hallId })
    .from(accounts)
    .where(eq(accounts.id, event.hostId));
  await tx.db
    .update(halls)
    .set({
      pastEvents: sql`${halls.pastEvents} + 1`,
      pastGuests: sql`${halls.pastGuests} + ${counts.totalGuests}`,
      pastSentGuests: sql`${halls.pastSentGuests} + ${counts.sentGuests}`,
      pastArrivedSeats: sql`${halls.pastArrivedSeats} + ${counts.arrivedSeats}`,
    })
    .where(inArray(halls.id, hallOfHost));
}
