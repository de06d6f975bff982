import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import { fromDrizzle, PgBoss } from "pg-boss";
import { jobRuns } from "#shared/schema/platform";
import type { Context, JobQueue } from "./context.ts";
import { type Database, only } from "./database.ts";
import { messageOf } from "./errors.ts";
import { defineSignal, emit } from "./signals.ts";
import { sleep } from "./waiting.ts";

/** Work that runs on one worker and is retried when it throws. It must be harmless to repeat. */
export interface Job<Data extends object = never> {
  name: string;
  /** A cron line in UTC. A scheduled job also runs at start, to catch up after downtime. */
  schedule?: string;
  /** Retries back off from five seconds to an hour. The default is ten. */
  retries?: number;
  /** How many may run at once in one process. The default is one. */
  concurrency?: number;
  /** A process runs one job per tenant at a time, so that no tenant can take every slot. */
  tenantOf?(data: Data): string;
  /** Failures concern only the tenant, so they are neither logged nor shown to the admin. */
  quiet?: boolean;
  run(ctx: Context, data: Data): Promise<unknown>;
}

export const HOURLY = "0 * * * *";

export const jobFailed = defineSignal<{ name: string; failuresInARow: number; error: string }>(
  "job.failed",
);

export function enqueue<Data extends object>(
  ctx: Context,
  job: Job<Data>,
  data: NoInfer<Data> | NoInfer<Data>[],
): Promise<void> {
  return ctx.jobs.send(ctx.db, job.name, Array.isArray(data) ? data : [data]);
}

/** Tries every item, then throws the first failure, so one bad item does not block the rest. */
export async function forEachDespiteFailures<Item>(
  items: Item[],
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  for (const item of items) await work(item).catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

/** Runs a job here and now, and records how it ended for the admin. */
export async function runJob(ctx: Context, job: Job, data: object = {}): Promise<void> {
  if (job.quiet) return void (await job.run(ctx, data as never));
  try {
    await job.run(ctx, data as never);
  } catch (err) {
    ctx.log.error({ err, job: job.name }, "a job failed");
    const error = messageOf(err);
    const failuresInARow = await recordRun(ctx, job.name, error);
    await emit(ctx, jobFailed, { name: job.name, failuresInARow, error });
    // pg-boss stores what is thrown, and the original may quote a query's parameters.
    throw new Error(error);
  }
  await recordRun(ctx, job.name, null);
}

async function recordRun(ctx: Context, name: string, lastError: string | null): Promise<number> {
  const run = { lastRunAt: ctx.clock.now(), lastError };
  const rows = await ctx.db
    .insert(jobRuns)
    .values({ name, ...run, failuresInARow: lastError === null ? 0 : 1 })
    .onConflictDoUpdate({
      target: jobRuns.name,
      set: { ...run, failuresInARow: lastError === null ? 0 : sql`${jobRuns.failuresInARow} + 1` },
    })
    .returning();
  return only(rows).failuresInARow;
}

/** How often to look for jobs whose worker has died. Short, as a buyer may be waiting on one. */
const SUPERVISE_SECONDS = 10;
/** A change reaches every queue at the next start. Jobs already queued keep their old options. */
const QUEUE_OPTIONS = {
  retryDelay: 5,
  retryBackoff: true,
  retryDelayMax: 3600,
  heartbeatSeconds: 20,
};

const LOOK_EVERY_MS = 1000;
/** Each worker's own poll, which only matters while the look for all of them is failing. */
const OWN_POLL_SECONDS = 60;
const QUEUES_WITH_WORK = {
  name: "queues_with_work",
  text: `select queue from unnest($1::text[]) queue, lateral (
    select from pgboss.job
    where name = queue and state < 'active' and not blocked and start_after <= now() limit 1) due`,
};

export class JobRunner implements JobQueue {
  readonly #boss: PgBoss;
  readonly #stopped = new AbortController();
  #jobs: Job[] = [];
  #looking?: Promise<void>;

  constructor({ pool, log }: Pick<Context, "pool" | "log">, runsTimers: boolean) {
    this.#boss = new PgBoss({
      db: { executeSql: (text, values) => pool.query(text, values) },
      supervise: runsTimers,
      schedule: runsTimers,
      superviseIntervalSeconds: SUPERVISE_SECONDS,
      monitorIntervalSeconds: SUPERVISE_SECONDS,
    });
    this.#boss.on("error", (err) => log.warn({ err }, "the job queue met an error"));
  }

  async start(jobs: Job[]): Promise<void> {
    this.#jobs = jobs;
    await this.#boss.start();
    const queues = new Map((await this.#boss.getQueues()).map((queue) => [queue.name, queue]));
    for (const job of jobs) {
      const queue = queues.get(job.name);
      const options = { ...QUEUE_OPTIONS, retryLimit: job.retries ?? 10 };
      // "stately": at most one run of a scheduled job waits and one is active, across all workers.
      const policy = job.schedule ? "stately" : "standard";
      if (!queue) await this.#boss.createQueue(job.name, { ...options, policy });
      else if (!isDeepStrictEqual(queue, { ...queue, ...options }))
        await this.#boss.updateQueue(job.name, options);
    }
  }

  async work(ctx: Context, job: Job): Promise<void> {
    const options = {
      pollingIntervalSeconds: OWN_POLL_SECONDS,
      localConcurrency: job.concurrency ?? 1,
      ...(job.tenantOf && { localGroupConcurrency: 1 }),
    };
    if (job.schedule) {
      await this.#boss.schedule(job.name, job.schedule);
      await this.#boss.send(job.name);
    }
    const worker: string = await this.#boss.work<object | null>(
      job.name,
      options,
      async (batch) => {
        for (const { data } of batch) await runJob(ctx, job, data ?? {});
        // Look again at once, or a backlog would drain at one job per poll.
        this.#boss.notifyWorker(worker);
      },
    );
    this.#looking ??= this.#wakeWorkersWithWork(ctx);
  }

  /** One query for all the queues. Their own polls, each second, were most of an idle process's work. */
  async #wakeWorkersWithWork({ pool, log }: Context): Promise<void> {
    const { signal } = this.#stopped;
    while (!signal.aborted) {
      const workers = Map.groupBy(this.#boss.getWipData(), ({ name }) => name);
      try {
        const { rows } = await pool.query<{ queue: string }>(QUEUES_WITH_WORK, [
          [...workers.keys()],
        ]);
        const withWork = rows.flatMap(({ queue }) => workers.get(queue) ?? []);
        for (const { id } of withWork) this.#boss.notifyWorker(id);
      } catch (err) {
        log.warn({ err }, "the job queue could not be read");
      }
      await sleep(LOOK_EVERY_MS, signal);
    }
  }

  async send(db: Database, name: string, data: object[]): Promise<void> {
    if (data.length === 0) return;
    const tenantOf = this.#jobs.find((job) => job.name === name)?.tenantOf;
    await this.#boss.insert(
      name,
      data.map((one) => ({ data: one, group: tenantOf && { id: tenantOf(one as never) } })),
      { db: fromDrizzle(db, sql) },
    );
  }

  async stop(): Promise<void> {
    this.#stopped.abort();
    await Promise.all([this.#looking, this.#boss.stop({ timeout: 10_000 })]);
  }
}
