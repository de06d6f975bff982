import { count, gt, isNotNull, type SQL, sql } from "drizzle-orm";
import { WAITING } from "#server/messaging/outbox/pacing/queue-conditions";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { DAY, later } from "#shared/basics/dates";
import type { QueueHealth } from "#shared/routes/numbers/system-numbers";
import { numbers, workers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";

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
