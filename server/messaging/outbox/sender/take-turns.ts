import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { hasOwnNumber, WAITING } from "../pacing/queue-conditions.ts";
import { type ClaimFilter, type Reserved, reserveMessage } from "./reserve-message.ts";

/** A host with bulk messages due that a shared number may take, and the priority of the first. */
export type WaitingHost = { id: string; priority: number };

/** In order of id. */
export async function readWaitingHosts(ctx: Context, numberId: string): Promise<WaitingHost[]> {
  const { rows } = await ctx.db.execute<WaitingHost>(sql`
    select accounts.id, first.priority from accounts, lateral (
      select priority from outbox
      where outbox.host_id = accounts.id and ${WAITING} and outbox.priority >= ${FIRST_BULK}
        and outbox.not_before <= ${ctx.clock.now()}
      order by priority limit 1) first
    where not ${hasOwnNumber(sql`accounts.id`)}
      or accounts.id in (select host_id from outbox where number_id = ${numberId})
    order by accounts.id`);
  return rows;
}

/**
 * Reserves for the next host after `lastServed` who has something, so that a large wedding cannot
 * starve a small one.
 */
export async function reserveInTurn(
  ctx: Context,
  filter: ClaimFilter,
  waitingHosts: WaitingHost[],
  lastServed: string,
): Promise<Reserved | undefined> {
  if (filter.daytimeZones.length === 0) return undefined;
  const lowest = Math.max(...filter.priorities);
  const eligible = waitingHosts.filter(({ priority }) => priority <= lowest);
  const served = eligible.filter(({ id }) => id <= lastServed);
  for (const host of [...eligible.slice(served.length), ...served]) {
    const message = await reserveMessage(ctx, "shared", filter, host.id);
    if (message) return message;
    // Nothing of this host's passed the filter: skip them until it allows a later priority.
    host.priority = lowest + 1;
  }
  return undefined;
}
