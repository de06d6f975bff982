import pRetry, { type Options } from "p-retry";
import type pg from "pg";
import type { Registry } from "prom-client";
import type { Bus } from "./bus.ts";
import type { Clock } from "./clock.ts";
import type { Config } from "./config.ts";
import { type Database, postgresError, transact } from "./database.ts";
import type { Logger } from "./log.ts";
import type { ReportProgress } from "./pieces.ts";
import type { Secrets } from "./secrets.ts";

/** What an operation is handed. Inside `inTransaction`, `db` is the transaction. */
export interface Context {
  db: Database;
  /** For libraries that want a pool. It is never part of a transaction. */
  pool: pg.Pool;
  config: Config;
  clock: Clock;
  log: Logger;
  secrets: Secrets;
  bus: Bus;
  /** This process's Prometheus metrics. */
  metrics: Registry;
  jobs: JobQueue;
  /** The listeners of each signal, by its name. */
  listeners: Map<string, ((ctx: Context, payload: never) => Promise<void>)[]>;
  /** Present in a transaction: what to do once it has committed. */
  onCommit?: (() => void)[];
  /** Other operations are at work in this transaction too: see `sharedTransaction`. */
  shared?: boolean;
  /** Present while a signed-in account waits for an answer: see `inReportedPieces`. */
  reportProgress?: ReportProgress;
}

export interface JobQueue {
  /** Queues one job per item through `db`, so the jobs exist only if its transaction commits. */
  send(db: Database, name: string, data: object[]): Promise<void>;
}

const DEADLOCK = "40P01";
const ON_DEADLOCK: Options = {
  retries: 3,
  minTimeout: 0,
  shouldRetry: ({ error }) => postgresError(error)?.code === DEADLOCK,
};

/**
 * Runs `work` in a transaction, or in the one that `ctx` is already in. The loser of a deadlock
 * runs again, so `work` must touch nothing outside the database: see `afterCommit`.
 */
export async function inTransaction<Result>(
  ctx: Context,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  if (ctx.onCommit) return work(ctx);
  return pRetry(async () => {
    const onCommit: (() => void)[] = [];
    const result = await transact(ctx.pool, (db) => work({ ...ctx, db, onCommit }));
    for (const action of onCommit) action();
    return result;
  }, ON_DEADLOCK);
}

/** Runs `action` once the transaction has committed, or now when there is none. */
export function afterCommit(ctx: Context, action: () => void): void {
  if (ctx.onCommit) ctx.onCommit.push(action);
  else action();
}
