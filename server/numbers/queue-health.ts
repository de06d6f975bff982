import { count, gt, isNotNull, type SQL, sql } from "drizzle-orm";
import { DAY, later } from "../../shared/dates.ts";
import type { QueueHealth } from "../../shared/routes/system-numbers.ts";
import { numbers, workers } from "../../shared/schema/numbers.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { WAITING } from "../outbox/queue-conditions.ts";
import type { Context } from "../platform/context.ts";
import { only } from "../platform/database.ts";

function countWhere(condition: SQL): SQL<number> {
  return sql`count(*) filter (where ${condition})`.mapWith(Number);
}

export async function queueHealth(ctx: Context): Promise<QueueHealth> {
  const now = ctx.clock.now();
  const platformDue = sql`${outbox.hostId} is null and ${outbox.notBefore} <= ${now}`;
  const queue = await ctx.db
    .select({
      waiting: count(),
      platformWaiting: countWhere(platformDue),
      platformWaitingSince: sql`min(${outbox.notBefore}) filter (where ${platformDue})`.mapWith(
        outbox.notBefore,
      ),
    })
    .from(outbox)
    .where(WAITING);
  const lastDay = await ctx.db
    .select({
      sent: countWhere(sql`${outbox.status} in ('sent', 'delivered', 'read')`),
      unknown: countWhere(sql`${outbox.status} = 'unknown'`),
      failed: countWhere(sql`${outbox.status} = 'failed'`),
    })
    .from(outbox)
    .where(sql`coalesce(${outbox.leftAt}, ${outbox.notBefore}) > ${later(now, -DAY)}`);
  const up = sql`${numbers.status} = 'connected'`;
  const paused = sql`(${numbers.pauseReason} is not null and coalesce(${numbers.pausedUntil} > ${now}, true))`;
  const linked = await ctx.db
    .select({
      connected: countWhere(sql`${up} and not ${paused}`),
      paused: countWhere(sql`${up} and ${paused}`),
      down: countWhere(sql`${numbers.status} not in ('connected', 'unlinked')`),
    })
    .from(numbers)
    .where(isNotNull(numbers.phone));
  return {
    ...only(queue),
    workers: await ctx.db.$count(workers, gt(workers.expiresAt, sql`now()`)),
    lastDay: only(lastDay),
    numbers: only(linked),
  };
}
