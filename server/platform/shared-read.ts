import { setImmediate as nextTurn } from "node:timers/promises";
import type pg from "pg";
import type { Context } from "./context.ts";
import { type Database, databaseOf } from "./database.ts";

interface Batch {
  db: Promise<Database>;
  reads: Promise<unknown>[];
}

/** The batch of each pool that is still waiting for its connection. */
const openBatches = new WeakMap<pg.Pool, Batch>();

/**
 * For lookups by key on a hot path. Reads that arrive together share a connection and a round
 * trip, so `read` must never be slow or wait for a lock.
 */
export function sharedRead<Result>(
  ctx: Context,
  read: (db: Database) => Promise<Result>,
): Promise<Result> {
  if (ctx.onCommit) return read(ctx.db);
  const batch = openBatches.get(ctx.pool) ?? openBatch(ctx.pool);
  const result = batch.db.then(read);
  batch.reads.push(result);
  return result;
}

function openBatch(pool: pg.Pool): Batch {
  const reads: Batch["reads"] = [];
  const db = nextTurn()
    .then(() => pool.connect())
    .finally(() => openBatches.delete(pool))
    .then((client) => {
      // As with the pool's own queries, a connection that gave an error is not used again.
      void Promise.allSettled(reads).then((results) =>
        client.release(results.some(({ status }) => status === "rejected")),
      );
      return databaseOf(client);
    });
  openBatches.set(pool, { db, reads });
  return { db, reads };
}
