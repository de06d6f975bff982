import { and, count, eq, max, type SQL, sql } from "drizzle-orm";
import { WAITING } from "#server/messaging/outbox/pacing/queue-conditions";
import { readSituation } from "#server/messaging/outbox/planning/read-situation";
import { unplannedWay, type Ways } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { WAYS_OR_HAND } from "#shared/messaging/ways";
import type { WayProgress } from "#shared/routes/campaigns/plan";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { type Outlook, outlookOfPlan } from "./outlook.ts";
import { NO_TIMING, timingOf } from "./review-plan.ts";

const countWhere = (condition: SQL): SQL<number> =>
  sql`count(*) filter (where ${condition})`.mapWith(Number);

interface PlanProgress {
  plan: WayProgress[];
  /** Null unless invitations that have a plan are waiting. */
  outlook: Outlook | null;
}

/** How many of an event's invitations went or wait on each way, and when the rest will have left. */
export async function planProgress(
  ctx: Context,
  { event, ownGuests }: EventAccess,
  ways: Ways,
): Promise<PlanProgress> {
  const due = sql`(${WAITING})`;
  const rows = await ctx.db
    .select({
      via: sql<string>`coalesce(${guests.via}, ${unplannedWay(ways)})`,
      guests: count(),
      waiting: countWhere(eq(outbox.status, "queued")),
      moved: count(outbox.movedBecause),
      due: countWhere(due),
      unpromised: countWhere(
        sql`${due} and ${outbox.via} is not null and ${outbox.reachBy} is null`,
      ),
      planned: countWhere(sql`${due} and ${outbox.via} is not null`),
      reachBy: max(outbox.reachBy),
      position: sql`min(${outbox.position}) filter (where ${due})`.mapWith(Number),
      from: sql`min(${outbox.notBefore}) filter (where ${due})`.mapWith(outbox.notBefore),
    })
    .from(guests)
    .innerJoin(outbox, eq(outbox.id, guests.invitationId))
    .where(and(ownGuests, sql`${outbox.status} not in ('failed', 'cancelled')`))
    .groupBy(sql`1`);

  const which = sql`${outbox.eventId} = ${event.id} and ${outbox.kind} = 'invitation'
    and ${outbox.hostId} = ${ways.hostId}`;
  const progress: WayProgress[] = [];
  for (const via of WAYS_OR_HAND) {
    const row = rows.find((each) => each.via === via);
    if (!row) continue;
    const { from, position, reachBy, unpromised } = row;
    let timing = NO_TIMING;
    if (row.due > 0) {
      const request = { count: row.due, zone: event.zone, from, queued: { which, position } };
      const deadline = unpromised > 0 ? Infinity : (reachBy?.getTime() ?? Infinity);
      timing = timingOf(await readSituation(ctx, ways, request), via, row.due, deadline);
    }
    progress.push({ via, guests: row.guests, waiting: row.waiting, moved: row.moved, ...timing });
  }
  const isPlanned = rows.some((row) => row.planned > 0);
  const sending = progress.filter(({ via }) => rows.some((row) => row.via === via && row.due > 0));
  return { plan: progress, outlook: isPlanned ? outlookOfPlan(event, ways, sending) : null };
}
