import { sql } from "drizzle-orm";
import type pg from "pg";
import { type Context, inTransaction } from "./context.ts";
import { together } from "./database.ts";

/** One tenant's lock holds up the others in its batch for no longer than this. */
const IMPATIENCE = sql`set local lock_timeout = '50ms'`;

interface Part {
  work(tx: Context): Promise<unknown>;
  settle(result: Promise<unknown>): void;
}

interface Batches {
  /** The parts that have arrived in this turn of the event loop. */
  gathering: Part[];
  /** When the latest work on each subject ends. It never rejects. */
  latest: Map<string, Promise<unknown>>;
}

const batchesOf = new WeakMap<pg.Pool, Batches>();

/**
 * `inTransaction` for the short steps that come by the hundred. Those that arrive together share
 * their round trips and their commit, which are most of their cost. If one of them fails or meets
 * a lock, all are undone and each runs alone.
 *
 * Row locks do not keep the parts of one transaction apart. So `subject` names the row that `work`
 * locks, and work on one subject takes turns. Any wider lock must call `requireAlone`.
 */
export function sharedTransaction<Result>(
  ctx: Context,
  subject: string,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  if (ctx.onCommit) return work(ctx);
  const batches: Batches = batchesOf.get(ctx.pool) ?? { gathering: [], latest: new Map() };
  batchesOf.set(ctx.pool, batches);
  const { gathering, latest } = batches;

  const join = (): Promise<Result> =>
    new Promise((settle) => {
      const isFirst = gathering.push({ work, settle } as Part) === 1;
      if (isFirst) setImmediate(() => runBatch(ctx, gathering.splice(0)));
    });
  const result: Promise<Result> = latest.get(subject)?.then(join) ?? join();
  const forget = (): unknown => latest.get(subject) === ended && latest.delete(subject);
  const ended = result.then(forget, forget);
  latest.set(subject, ended);
  return result;
}

/** Breaks a shared transaction up, so that the caller runs again where its lock keeps others out. */
export function requireAlone(tx: Context): void {
  if (tx.shared) throw new Error("this lock cannot be taken in a shared transaction");
}

async function runBatch(ctx: Context, parts: Part[]): Promise<void> {
  if (parts.length > 1 && (await runTogether(ctx, parts))) return;
  for (const { work, settle } of parts) settle(inTransaction(ctx, work));
}

/** False when nothing was committed. A commit that fails may have happened, so it is not repeated. */
async function runTogether(ctx: Context, parts: Part[]): Promise<boolean> {
  let committing = false;
  const results = inTransaction(ctx, async (tx) => {
    const shared = { ...tx, shared: true };
    const [, ...all] = await together([
      tx.db.execute(IMPATIENCE).execute(),
      ...parts.map(async ({ work }) => work(shared)),
    ]);
    committing = true;
    return all;
  });
  await results.catch(() => {});
  if (!committing) return false;
  for (const [at, { settle }] of parts.entries()) settle(results.then((all) => all[at]));
  return true;
}
