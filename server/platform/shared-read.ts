import { setImmediate as nextTurn } from "node:timers/promises";
import type pg from "pg";
import type { Context } from "./context.ts";
import { type Database, databaseOf } from "./database.ts";

interface Batch {
  db: Promise<Database>;
  reads: Promise<unknown>[];
}

/** The batch of each pool that is still waiting for its connection. */
const gathering = new WeakMap<pg.Pool, Batch>();

/**
 * For the reads by key on a busy path. Those that arrive together share a connection and a round
 * trip, so `read` must never be slow or wait for a lock.
 */
export function sharedRead<Result>(
  ctx: Context,
  read: (db: Database) => Promise<Result>,
): Promise<Result> {
  if (ctx.onCommit) return read(ctx.db);
  const batch = gathering.get(ctx.pool) ?? gather(ctx.pool);
  const result = batch.db.then(read);
  batch.reads.push(result);
  return result;
}

function gather(pool: pg.Pool): Batch {
  const reads: Batch["reads"] = [];
  const db = nextTurn()
    .then(() => pool.connect())
    .finally(() => gathering.delete(pool))
    .then((client) => {
      // As with the pool's own queries, a connection that gave an error is not used again.
      void Promise.allSettled(reads).then((ends) =>
        client.release(ends.some(({ status }) => status === "rejected")),
      );
      return databaseOf(client);
    });
  gathering.set(pool, { db, reads });
  return { db, reads };
}
