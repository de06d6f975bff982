import { count, inArray, min, sql } from "drizzle-orm";
import { collectDefaultMetrics, Gauge } from "prom-client";
import type { Context } from "#server/platform/context";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { jobRuns } from "#shared/schema/platform";

type Sample = { value: number } & Record<string, string | number>;

/** Adds this process's figures, and the whole service's, which are read at each scrape. */
export function registerMetrics(ctx: Context): void {
  const { db, pool, clock, metrics } = ctx;
  collectDefaultMetrics({ register: metrics });

  function gauge(
    name: string,
    help: string,
    labelNames: string[],
    read: () => Promise<Sample[]>,
  ): void {
    new Gauge({
      name: `invatna_${name}`,
      help,
      labelNames,
      registers: [metrics],
      async collect() {
        const samples = await read();
        this.reset();
        for (const { value, ...labels } of samples) this.set(labels, value);
      },
    });
  }

  gauge("messages", "Messages that are not known to have left", ["status"], () =>
    db
      .select({ status: outbox.status, value: count() })
      .from(outbox)
      .where(inArray(outbox.status, ["queued", "sending", "unknown"]))
      .groupBy(outbox.status),
  );
  gauge(
    "system_queue_wait_seconds",
    "How long the oldest code or notice has waited",
    [],
    async () => {
      const [oldest] = await db
        .select({ at: min(outbox.notBefore) })
        .from(outbox)
        .where(sql`${outbox.status} = 'queued' and ${outbox.hostId} is null`);
      return [
        {
          value: oldest?.at ? Math.max(0, (clock.now().getTime() - oldest.at.getTime()) / 1000) : 0,
        },
      ];
    },
  );
  gauge("numbers", "WhatsApp numbers", ["owner", "status"], () => {
    const owner = sql<string>`case when ${numbers.hostId} is null then 'system' else 'host' end`;
    return db
      .select({ owner, status: numbers.status, value: count() })
      .from(numbers)
      .groupBy(owner, numbers.status);
  });
  gauge("job_failures_in_a_row", "Failed runs of a job since it last worked", ["name"], () =>
    db.select({ name: jobRuns.name, value: jobRuns.failuresInARow }).from(jobRuns),
  );
  gauge("database_connections", "This process's pool", ["state"], async () => [
    { state: "open", value: pool.totalCount },
    { state: "idle", value: pool.idleCount },
    { state: "awaited", value: pool.waitingCount },
  ]);
}
