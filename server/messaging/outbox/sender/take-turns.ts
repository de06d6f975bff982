import { and, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import type { Way } from "#shared/messaging/ways";
import { outbox } from "#shared/schema/outbox";
import { FIRST_BULK, PRIORITIES } from "../pacing/priorities.ts";
import { hasOwnNumber, PLANNED_INVITATION, WAITING } from "../pacing/queue-conditions.ts";
import {
  type ClaimFilter,
  type HostQueue,
  type Reserved,
  reserveMessage,
} from "./reserve-message.ts";

/** Bulk messages that are due and that a shared number may take, and the priority of the first. */
export type WaitingQueue = HostQueue & { priority: number };

/** In order of host. */
export async function readWaitingQueues(
  ctx: Context,
  numberId: string,
  way: Way,
): Promise<WaitingQueue[]> {
  const due = sql`${WAITING} and outbox.not_before <= ${ctx.clock.now()}`;
  const onWay = sql`outbox.via = ${way}`;
  const { rows } = await ctx.db.execute<WaitingQueue>(sql`
    select accounts.id as "hostId", first.priority from accounts, lateral (
      select priority from outbox
      where outbox.host_id = accounts.id and ${due} and outbox.priority >= ${FIRST_BULK}
        and outbox.via is null
      order by priority limit 1) first
    where ${way === "official"} and (not ${hasOwnNumber(sql`accounts.id`)}
      or accounts.id in (select host_id from outbox where number_id = ${numberId}))
    union all
    select host_id, min(priority) from outbox
    where ${due} and ${onWay} and outbox.priority >= ${FIRST_BULK} and not ${PLANNED_INVITATION}
    group by host_id`);
  const planned = await ctx.db
    .selectDistinct({ hostId: sql<string>`${outbox.hostId}`, reachBy: outbox.reachBy })
    .from(outbox)
    .where(and(due, onWay, PLANNED_INVITATION));
  return [...rows, ...planned.map((queue) => ({ ...queue, priority: PRIORITIES.invitation }))].sort(
    (a, b) => Number(a.hostId > b.hostId) - Number(a.hostId < b.hostId) || a.priority - b.priority,
  );
}

/**
 * Reserves for the next host after `lastServed` who has something, so that a large wedding cannot
 * starve a small one. Of the planned invitations, only those with the nearest deadline have a turn.
 */
export async function reserveInTurn(
  ctx: Context,
  filter: ClaimFilter,
  queues: WaitingQueue[],
  lastServed: string,
): Promise<Reserved | undefined> {
  if (filter.daytimeZones.length === 0) return undefined;
  const lowest = Math.max(...filter.priorities);
  for (;;) {
    const inTurn = withoutLaterDeadlines(queues.filter(({ priority }) => priority <= lowest));
    const queue = inTurn.find(({ hostId }) => hostId > lastServed) ?? inTurn[0];
    if (!queue) return undefined;
    const message = await reserveMessage(
      ctx,
      isPlanned(queue) ? "sharedPlanned" : "shared",
      filter,
      queue,
    );
    if (message) return message;
    // Nothing of this queue passed the filter: skip it until that allows a later priority.
    queue.priority = lowest + 1;
  }
}

function isPlanned({ reachBy }: WaitingQueue): boolean {
  return reachBy !== undefined;
}

function withoutLaterDeadlines(queues: WaitingQueue[]): WaitingQueue[] {
  const deadlineOf = ({ reachBy }: WaitingQueue): number => reachBy?.getTime() ?? Infinity;
  const nearest = Math.min(...queues.map(deadlineOf));
  return queues.filter((queue) => !isPlanned(queue) || deadlineOf(queue) === nearest);
}
