import { and, eq, inArray, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { HOUR, later } from "#shared/basics/dates";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { EventEdit } from "#shared/routes/events";
import type { Event } from "#shared/schema/events";
import { outbox } from "#shared/schema/outbox";
import { changedDetails } from "#shared/wedding/event-changes";
import { DEFAULT_DURATION_HOURS, phaseOf } from "#shared/wedding/event-rules";
import { resolveDetails } from "./resolve-details.ts";

/** The event as this edit would leave it. It stores nothing, and throws what saving would throw. */
export async function planEdit(
  ctx: Context,
  before: Event,
  { notify = true, ...details }: EventEdit,
): Promise<Event> {
  if (before.cancelledAt) {
    throw conflict("event_cancelled", "هذه المناسبة ملغاة ولا يمكن تعديلها.");
  }
  const after = { ...before, ...(await resolveDetails(ctx, before.hostId, details, before)) };
  const rescheduled =
    after.date !== before.date || after.time !== before.time || after.zone !== before.zone;
  if (rescheduled && (await wasHeld(ctx, before))) {
    throw conflict(
      "event_was_held",
      "أُرسلت دعوات هذه المناسبة ومضى موعدها، فلا يمكن تغييره. للموعد الجديد أنشئ مناسبة جديدة وانسخ إليها المدعوين.",
    );
  }

  const changed = changedDetails(before, after);
  const revised = rescheduled || after.venue !== before.venue || changed.length > 0;
  const revision = before.revision + Number(revised);
  return {
    ...after,
    ...deadlineAfter(before, after, ctx.clock.now()),
    revision,
    announcedRevision: notify && changed.length > 0 ? revision : before.announcedRevision,
  };
}

/** Its time has passed with invitations out. With none out by then, a past date was a slip. */
async function wasHeld(ctx: Context, event: Event): Promise<boolean> {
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
  );
  return (await ctx.db.$count(outbox, invitations)) > 0;
}

/** Another date is a new question to the guests, so it lifts a deadline that has passed. */
function deadlineAfter(before: Event, after: Event, now: Date): Partial<Event> {
  if (after.rsvpDeadline?.getTime() !== before.rsvpDeadline?.getTime()) {
    return { rsvpDeadlineSetAt: now };
  }
  const passed = after.rsvpDeadline !== null && after.rsvpDeadline <= now;
  return passed && after.date !== before.date ? { rsvpDeadline: null } : {};
}
