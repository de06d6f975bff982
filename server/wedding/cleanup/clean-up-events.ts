import { and, eq, type SQL, sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { eraseEvent } from "#server/wedding/events/delete-event";
import { DAY, later } from "#shared/basics/dates";
import { events } from "#shared/schema/events";
import { CLEANUP_DAYS } from "#shared/wedding/event-rules";
import { overAt, planCleanup } from "./plan-cleanup.ts";
import { findCohostOnlyAccounts, retireHost } from "./retire-host.ts";
import { warnHost } from "./warn-host.ts";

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

/** Warns the host first, and deletes on a later run. */
async function cleanUpEvent(tx: Context, eventId: string): Promise<void> {
  // Read again under a lock, in case the host is postponing it.
  const [event] = await tx.db
    .select()
    .from(events)
    .where(and(eq(events.id, eventId), isDueForCleanup(tx)))
    .for("update");
  const plan = event && (await planCleanup(tx, event));
  if (!event || !plan) return;
  if (!plan.warned) return warnHost(tx, event, plan);
  if (tx.clock.now() < plan.deletedAt) return;

  const cohostIds = await findCohostOnlyAccounts(tx, eventId);
  await eraseEvent(tx, event);
  await recordAudit(tx, {
    action: "event.cleaned",
    actor: null,
    subjectId: event.hostId,
    detail: { eventId },
  });
  for (const accountId of [event.hostId, ...cohostIds]) await retireHost(tx, accountId);
}
