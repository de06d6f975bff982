import { Registry } from "prom-client";
import { Bus } from "./bus.ts";
import type { Clock } from "./clock.ts";
import type { Config } from "./config.ts";
import type { Context } from "./context.ts";
import { applyMigrations, databaseOn, openPool } from "./database.ts";
import { startEmbeddedPostgres } from "./embedded/start-postgres.ts";
import type { Feature } from "./feature.ts";
import { checkIdentity, openSecrets } from "./identity.ts";
import { JobRunner } from "./jobs.ts";
import { createLogger } from "./log.ts";

/** The database of `DATABASE_URL`, or else the embedded one, which `stack` stops again. */
export async function reachDatabase(stack: AsyncDisposableStack, config: Config): Promise<string> {
  if (config.DATABASE_URL) return config.DATABASE_URL;
  const postgres = await startEmbeddedPostgres(config.DATA_DIR);
  stack.defer(postgres.stop);
  return postgres.url;
}

/** Opens and migrates the database and builds the context. Disposing of `stack` closes it all. */
export async function openContext(
  stack: AsyncDisposableStack,
  options: { config: Config; clock: Clock; features: Feature[]; runsTimers: boolean },
): Promise<{ ctx: Context; runner: JobRunner }> {
  const { config, clock, features } = options;
  const log = createLogger(config.LOG_LEVEL);
  const url = await reachDatabase(stack, config);
  await applyMigrations(url);
  const pool = openPool(url, config.DATABASE_POOL_SIZE, log);
  stack.defer(() => pool.end());

  const listeners: Context["listeners"] = new Map();
  for (const { signal, run } of features.flatMap((feature) => feature.listeners ?? [])) {
    listeners.set(signal, [...(listeners.get(signal) ?? []), run]);
  }
  const bus = new Bus(url, log);
  const runner = new JobRunner({ pool, log }, options.runsTimers);
  const secrets = await openSecrets(pool, config);
  const ctx: Context = {
    db: databaseOn(pool),
    pool,
    config,
    clock,
    log,
    secrets,
    bus,
    metrics: new Registry(),
    jobs: runner,
    listeners,
  };
  await checkIdentity(ctx);

  stack.defer(() => bus.stop());
  await bus.start();
  stack.defer(() => runner.stop());
  await runner.start(features.flatMap((feature) => feature.jobs ?? []));
  return { ctx, runner };
}
