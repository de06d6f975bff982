import { z } from "zod";
import { Bus } from "./bus.ts";
import type { Clock } from "./clock.ts";
import type { Config } from "./config.ts";
import type { Context } from "./context.ts";
import { applyMigrations, databaseOn, openPool } from "./database.ts";
import { startEmbeddedPostgres } from "./embedded/start-postgres.ts";
import { OperatorError } from "./errors.ts";
import type { Feature } from "./feature.ts";
import { JobRunner } from "./jobs.ts";
import { createLogger } from "./log.ts";
import { createSecrets, KEY_FILES, readKey } from "./secrets.ts";
import { type Setting, settleSetting } from "./settings.ts";

const identity: Setting<{ demo: boolean; keyCheck: string } | null> = {
  key: "identity",
  schema: z.object({ demo: z.boolean(), keyCheck: z.string() }),
  initial: null,
};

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
  options: { config: Config; clock: Clock; features: Feature[]; isWorker: boolean },
): Promise<{ ctx: Context; runner: JobRunner }> {
  const { config, clock, features } = options;
  const log = createLogger(config.LOG_LEVEL);
  const url = await reachDatabase(stack, config);
  const pool = openPool(url, config.DATABASE_POOL_SIZE, log);
  stack.defer(() => pool.end());
  await applyMigrations(pool);

  const listeners: Context["listeners"] = new Map();
  for (const { signal, run } of features.flatMap((feature) => feature.listeners ?? [])) {
    listeners.set(signal, [...(listeners.get(signal) ?? []), run]);
  }
  const bus = new Bus(url, log);
  const runner = new JobRunner({ pool, log }, options.isWorker);
  const secrets = createSecrets(readKey(config, "ENCRYPTION_KEY"));
  const ctx: Context = {
    db: databaseOn(pool),
    pool,
    config,
    clock,
    log,
    secrets,
    bus,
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

async function checkIdentity(ctx: Context): Promise<void> {
  const ours = { demo: ctx.config.demo, keyCheck: ctx.secrets.hash("key-check", "") };
  const stored = await settleSetting(ctx, identity, ours);
  if (stored?.demo !== ours.demo) {
    throw new OperatorError(
      ours.demo
        ? "This database is not a demo's. Unset DATABASE_URL, or name an empty database."
        : "This database belongs to a demo, whose sign-ins are public. Name another in DATABASE_URL.",
    );
  }
  if (stored.keyCheck !== ours.keyCheck) {
    throw new OperatorError(
      `The encryption key does not match this database. Set ENCRYPTION_KEY to the original, or put the original ${KEY_FILES.ENCRYPTION_KEY} back in DATA_DIR.`,
    );
  }
}
