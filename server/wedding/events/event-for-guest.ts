import { eq, getTableColumns, isNull, or, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { type Event, events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { type Section, sections } from "#shared/schema/sections";
import { GUEST_DEADLINE } from "./guest-deadline.ts";
import {
  eventInSection,
  type GuestEvent,
  guestEventsOf,
  INHERITED_DETAILS,
  type InheritedDetail,
} from "./guest-event.ts";
import { requireSection } from "./require-section.ts";

/** A query that selects `eventForGuest` must `.leftJoin(sections, SECTION_OF_GUEST)`. */
export const SECTION_OF_GUEST = eq(sections.id, guests.sectionId);

const inherited = Object.fromEntries(
  INHERITED_DETAILS.map((detail) => [
    detail,
    sql`coalesce(${sections[detail]}, ${events[detail]})`.mapWith(events[detail]),
  ]),
) as { [Detail in InheritedDetail]: SQL<Event[Detail]> };

function ofSectionOrEvent<Name extends keyof Event & keyof Section>(name: Name): SQL<Event[Name]> {
  const value = sql`case when ${sections.id} is null then ${events[name]} else ${sections[name]} end`;
  return value.mapWith(events[name]) as SQL<Event[Name]>;
}

const startsAt = ofSectionOrEvent("startsAt");
const endsAt: SQL<Date | null> =
  sql`${startsAt} + make_interval(hours => ${events.durationHours})`.mapWith(events.endsAt);

/** Selects a `GuestEvent`: `eventInSection` for each guest of a query, with their own deadline. */
export const eventForGuest = {
  ...getTableColumns(events),
  ...inherited,
  timeText: sql<string>`coalesce(${sections.timeText},
    case when ${sections.time} is null then ${events.timeText} else '' end)`,
  words: sql`${events.words}
    || case when ${sections.time} is null then '{}' else '{"programme": []}' end::jsonb
    || coalesce(${sections.words}, '{}')`.mapWith(events.words),
  sectionId: sql<string | null>`${sections.id}`,
  sectionName: sql<string | null>`${sections.name}`,
  startsAt,
  endsAt,
  announcedRevision: ofSectionOrEvent("announcedRevision"),
  rsvpDeadline: GUEST_DEADLINE,
};

/** `fromInviter` in SQL. */
export const GUEST_SENDER = sql<string>`coalesce(nullif(${guests.inviterName}, ''), ${events.sender})`;

/** The condition on `guests` for those of one section, or of none. */
export function inSection(sectionId: string | null): SQL {
  return sectionId ? eq(guests.sectionId, sectionId) : isNull(guests.sectionId);
}

/** The condition on `guests` for those who see the event in one of these ways. */
export function inAnyOf(some: GuestEvent[]): SQL {
  return or(...some.map(({ sectionId }) => inSection(sectionId))) ?? sql`false`;
}

/** `inSection` for a request's filter, in which "none" means no section. */
export function inChosenSection(chosen?: string): SQL | undefined {
  return chosen ? inSection(chosen === "none" ? null : chosen) : undefined;
}

/** Leaves out the guests of a section that is over while another is still to come. */
export async function notInFinishedSection(ctx: Context, event: Event): Promise<SQL | undefined> {
  const all = await readGuestEvents(ctx, event);
  if (all.length === 1) return undefined;
  return inAnyOf(all.filter(({ endsAt }) => !endsAt || endsAt > ctx.clock.now()));
}

/** The event as these guests see it, soonest first. With no guests, any section may stand for it. */
export async function readGuestEventsFor(
  ctx: Context,
  event: Event,
  some: { sectionId?: string | null }[],
): Promise<[GuestEvent, ...GuestEvent[]]> {
  const sectionIds = new Set(some.map(({ sectionId }) => sectionId ?? null));
  const startOf = ({ startsAt }: GuestEvent): number => startsAt?.getTime() ?? Number.MAX_VALUE;
  const [soonest = eventInSection(event), ...others] = (await readGuestEvents(ctx, event))
    .filter(({ sectionId }) => some.length === 0 || sectionIds.has(sectionId))
    .sort((one, other) => startOf(one) - startOf(other));
  return [soonest, ...others];
}

const selectSections = prepared((db) =>
  db
    .select()
    .from(sections)
    .where(eq(sections.eventId, sql.placeholder("eventId")))
    .orderBy(sections.position)
    .prepare("sections_of_event"),
);

export function sectionsOf(ctx: Context, eventId: string): Promise<Section[]> {
  return selectSections(ctx.db).execute({ eventId });
}

/** `guestEventsOf` for a stored event. */
export async function readGuestEvents(ctx: Context, event: Event): Promise<GuestEvent[]> {
  return guestEventsOf(event, await sectionsOf(ctx, event.id));
}

/** `eventInSection` for a stored event. With no section it costs no query. */
export async function readGuestEvent(
  ctx: Context,
  event: Event,
  sectionId?: string | null,
): Promise<GuestEvent> {
  return eventInSection(event, await requireSection(ctx, event, sectionId));
}
