import { sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import { FIRST_BULK } from "../priorities.ts";
import {
  hasOwnNumber,
  type Reserved,
  reserveMessage,
  WAITING,
  type Wish,
} from "./reserve-message.ts";

/** A host with bulk messages due that a shared number may take, and the priority of the first. */
export type Tenant = { id: string; priority: number };

/** In order of id. */
export async function readTenants(ctx: Context, numberId: string): Promise<Tenant[]> {
  const { rows } = await ctx.db.execute<Tenant>(sql`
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
  wish: Wish,
  tenants: Tenant[],
  lastServed: string,
): Promise<Reserved | undefined> {
  if (wish.awakeZones.length === 0) return undefined;
  const lowest = Math.max(...wish.priorities);
  const hopeful = tenants.filter(({ priority }) => priority <= lowest);
  const served = hopeful.filter(({ id }) => id <= lastServed);
  for (const tenant of [...hopeful.slice(served.length), ...served]) {
    const message = await reserveMessage(ctx, "shared", wish, tenant.id);
    if (message) return message;
    // Only what it would not take just now is left, so the host is not asked again for that.
    tenant.priority = lowest + 1;
  }
  return undefined;
}
