import { and, eq, type SQL, sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { eraseEvent } from "#server/wedding/events/delete-event";
import { DAY, later, MINUTE } from "#shared/basics/dates";
import { cleanupNotices } from "#shared/schema/cleanup";
import { events } from "#shared/schema/events";
import { CLEANUP_DAYS } from "#shared/wedding/event-rules";
import { retireHost } from "./retire-host.ts";
import { sendSummary } from "./send-summary.ts";

const TIME_TO_EXPORT = (CLEANUP_DAYS.deletion - CLEANUP_DAYS.notice) * DAY;
/** Hourly runs do not start on the same second. */
const SCHEDULE_TOLERANCE = 10 * MINUTE;

/** Null for a postponed event, unless it was then cancelled. */
const overAt = sql`coalesce(${events.endsAt}, ${events.cancelledAt})`;

function isDueForCleanup(ctx: Context): SQL {
  return sql`${overAt} <= ${later(ctx.clock.now(), -CLEANUP_DAYS.notice * DAY)}`;
}

export const cleanUpEvents: Job = {
  name: "events.cleanup",
  schedule: HOURLY,
  async run(ctx) {
    const due = await ctx.db.select({ id: events.id }).from(events).where(isDueForCleanup(ctx));
    await forEachDespiteFailures(due, ({ id }) => inTransaction(ctx, (tx) => cleanUpEvent(tx, id)));
  },
};

/** Deletes no sooner than a day after the notice, so the host can export even after downtime. */
async function cleanUpEvent(tx: Context, eventId: string): Promise<void> {
  // Read again under a lock, in case the host is postponing it.
  const [event] = await tx.db
    .select()
    .from(events)
    .where(and(eq(events.id, eventId), isDueForCleanup(tx)))
    .for("update");
  const endedAt = event?.endsAt ?? event?.cancelledAt;
  if (!event || !endedAt) return;

  const now = tx.clock.now();
  const [notice] = await tx.db
    .select()
    .from(cleanupNotices)
    .where(eq(cleanupNotices.eventId, eventId));
  if (!notice || notice.noticedAt < endedAt) {
    await tx.db
      .insert(cleanupNotices)
      .values({ eventId, noticedAt: now })
      .onConflictDoUpdate({ target: cleanupNotices.eventId, set: { noticedAt: now } });
    return sendSummary(tx, event, later(now, TIME_TO_EXPORT));
  }
  if (
    now < later(endedAt, CLEANUP_DAYS.deletion * DAY) ||
    now < later(notice.noticedAt, TIME_TO_EXPORT - SCHEDULE_TOLERANCE)
  )
    return;

  await eraseEvent(tx, event);
  await recordAudit(tx, {
    action: "event.cleaned",
    actor: null,
    subjectId: event.hostId,
    detail: { eventId },
  });
  await retireHost(tx, event.hostId);
}
