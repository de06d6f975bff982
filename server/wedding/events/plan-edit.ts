import { and, eq, inArray, isNotNull, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { HOUR, later } from "#shared/basics/dates";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { EventEdit } from "#shared/routes/events";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import type { Section } from "#shared/schema/sections";
import { changedDetails } from "#shared/wedding/event-changes";
import { DEFAULT_DURATION_HOURS, phaseOf } from "#shared/wedding/event-rules";
import { inSection, sectionsOf } from "./event-for-guest.ts";
import { eventInSection, type GuestEvent, guestEventsOf } from "./guest-event.ts";
import { isRescheduled, resolveDetails, resolveStart } from "./resolve-details.ts";

export interface EventWithSections {
  event: Event;
  sections: Section[];
}

export interface Change<Value> {
  before: Value;
  after: Value;
}

/** An event and its sections as an edit would leave them. */
export interface EditPlan extends EventWithSections {
  /** The edit as it is seen with no section, and then from each section. */
  forGuests: Change<GuestEvent>[];
}

/** It stores nothing, and throws what saving would throw. */
export async function planEdit(
  ctx: Context,
  before: Event,
  { notify, ...details }: EventEdit,
): Promise<EditPlan> {
  requireEditable(before);
  const event = { ...before, ...(await resolveDetails(ctx, before.hostId, details, before)) };
  const sections = await sectionsOf(ctx, before.id);
  return planEffects(ctx, { event: before, sections }, { event, sections }, notify);
}

export function requireEditable(event: Event): void {
  if (!event.cancelledAt) return;
  throw conflict("event_cancelled", "هذه المناسبة ملغاة ولا يمكن تعديلها.");
}

/** Works out what follows from new details: each start, the end, the deadline and who has news. */
export async function planEffects(
  ctx: Context,
  stored: EventWithSections,
  edited: EventWithSections,
  notify = true,
): Promise<EditPlan> {
  const changeIn = (section: Section | null, event = edited.event): Change<GuestEvent> => ({
    before: eventInSection(
      stored.event,
      stored.sections.find(({ id }) => id === section?.id),
    ),
    after: eventInSection(event, section),
  });
  const changes = [null, ...edited.sections].map((section) => changeIn(section));
  for (const { before, after } of changes) {
    // A new section has no guests yet.
    if (before.sectionId === after.sectionId) await requireNotHeld(ctx, before, after);
  }

  const revision = stored.event.revision + Number(changes.some(isRevised));
  const announcedRevisionOf = ({ before, after }: Change<GuestEvent>): number =>
    notify && before.sectionId === after.sectionId && changedDetails(before, after).length > 0
      ? revision
      : after.announcedRevision;
  const sections = edited.sections.map((section) => {
    const change = changeIn(section);
    const startsAt = resolveStart(ctx, change.before, change.after);
    return { ...section, startsAt, announcedRevision: announcedRevisionOf(change) };
  });
  const event = {
    ...edited.event,
    ...deadlineAfter(stored.event, edited.event, changes, ctx.clock.now()),
    endsAt: await lastEnd(ctx, { event: edited.event, sections }),
    revision,
    announcedRevision: announcedRevisionOf(changeIn(null)),
  };
  const forGuests = [null, ...sections].map((section) => changeIn(section, event));
  return { event, sections, forGuests };
}

function isRevised({ before, after }: Change<GuestEvent>): boolean {
  const moved = after.venue !== before.venue || changedDetails(before, after).length > 0;
  return before.sectionId === after.sectionId && (moved || isRescheduled(before, after));
}

/** Null while a section, or an invited guest with no section, still waits for a date. */
export async function lastEnd(
  ctx: Context,
  { event, sections }: EventWithSections,
): Promise<Date | null> {
  const [ownEnd, ...ends] = guestEventsOf(event, sections).map(({ endsAt }) => endsAt);
  if (ends.length === 0) return ownEnd ?? null;
  if (ends.includes(null)) return null;
  const invited = and(eq(guests.eventId, event.id), inSection(null), isNotNull(guests.delivery));
  if (!ownEnd && (await ctx.db.$count(guests, invited)) > 0) return null;
  return new Date(Math.max(...[ownEnd, ...ends].map((end) => end?.getTime() ?? 0)));
}

async function requireNotHeld(ctx: Context, before: GuestEvent, after: GuestEvent): Promise<void> {
  if (!isRescheduled(before, after) || !(await wasHeld(ctx, before))) return;
  const what = before.sectionName ? `قسم «${before.sectionName}»` : "هذه المناسبة";
  throw conflict(
    "event_was_held",
    `أُرسلت دعوات ${what} ومضى موعدها، فلا يمكن تغييره. للموعد الجديد أنشئ مناسبة جديدة وانسخ إليها المدعوين.`,
  );
}

/** Its time has passed with invitations out. With none out by then, a past date was a slip. */
async function wasHeld(ctx: Context, event: GuestEvent): Promise<boolean> {
  if (!event.startsAt) return false;
  const now = ctx.clock.now();
  // Lengthening a finished event makes it run again, which must not make its date free to change.
  const usualEnd = later(event.startsAt, DEFAULT_DURATION_HOURS * HOUR);
  if (phaseOf(event, now) !== "finished" && now < usualEnd) return false;
  const invitations = and(
    eq(outbox.eventId, event.id),
    eq(outbox.kind, "invitation"),
    inArray(outbox.status, ["sending", "unknown", ...SENT_STATUSES]),
    sql`coalesce(${outbox.leftAt}, ${outbox.createdAt}) <= ${event.endsAt}`,
    inSection(event.sectionId),
  );
  const held = await ctx.db
    .select({ id: outbox.id })
    .from(outbox)
    .leftJoin(guests, eq(guests.id, outbox.guestId))
    .where(invitations)
    .limit(1);
  return held.length > 0;
}

/** Another date is a new question to the guests, so it lifts a deadline that has passed. */
function deadlineAfter(
  stored: Event,
  edited: Event,
  changes: Change<GuestEvent>[],
  now: Date,
): Partial<Event> {
  if (edited.rsvpDeadline?.getTime() !== stored.rsvpDeadline?.getTime()) {
    return { rsvpDeadlineSetAt: now };
  }
  const passed = edited.rsvpDeadline !== null && edited.rsvpDeadline <= now;
  const redated = changes.some(
    ({ before, after }) => before.sectionId === after.sectionId && after.date !== before.date,
  );
  return passed && redated ? { rsvpDeadline: null } : {};
}
