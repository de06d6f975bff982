import { sql } from "drizzle-orm";
import type pg from "pg";
import { type Context, inTransaction } from "./context.ts";
import { together } from "./database.ts";

/** One tenant's lock holds up the others in its batch for no longer than this. */
const SHORT_LOCK_TIMEOUT = sql`set local lock_timeout = '50ms'`;

interface Part {
  work(tx: Context): Promise<unknown>;
  resolve(result: Promise<unknown>): void;
}

/** The row that a part locks. A plain string is a key in the group of the steps of sending. */
type Subject = string | { group: string; key: string };

interface Group {
  /** The parts that have arrived in this turn of the event loop. */
  gathering: Part[];
  /** When the latest work on each key ends. It never rejects. */
  latest: Map<string, Promise<unknown>>;
}

const groupsOf = new WeakMap<pg.Pool, Map<string, Group>>();

/**
 * `inTransaction` for the short steps that come by the hundred. Those that arrive together share
 * their round trips and their commit, which are most of their cost. If one of them fails or meets
 * a lock, all are undone and each runs alone.
 *
 * Row locks do not keep the parts of one transaction apart. So `subject` names the row that `work`
 * locks, and work on one key takes turns. Work that finds the same row by another key (a guest by
 * id, by pass or by invitation) belongs in another group: groups never share a transaction, so row
 * locks do keep them apart. Any wider lock must call `requireAlone`.
 */
export function sharedTransaction<Result>(
  ctx: Context,
  subject: Subject,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  if (ctx.onCommit) return work(ctx);
  const { group, key } = typeof subject === "string" ? { group: "sending", key: subject } : subject;
  const groups = groupsOf.get(ctx.pool) ?? new Map<string, Group>();
  const { gathering, latest }: Group = groups.get(group) ?? { gathering: [], latest: new Map() };
  groupsOf.set(ctx.pool, groups.set(group, { gathering, latest }));

  const join = (): Promise<Result> =>
    new Promise((resolve) => {
      const isFirst = gathering.push({ work, resolve } as Part) === 1;
      if (isFirst) setImmediate(() => runBatch(ctx, gathering.splice(0)));
    });
  const result: Promise<Result> = latest.get(key)?.then(join) ?? join();
  const forget = (): unknown => latest.get(key) === ended && latest.delete(key);
  const ended = result.then(forget, forget);
  latest.set(key, ended);
  return result;
}

/** Breaks a shared transaction up, so that the caller runs again where its lock keeps others out. */
export function requireAlone(tx: Context): void {
  if (tx.shared) throw new Error("this lock cannot be taken in a shared transaction");
}

async function runBatch(ctx: Context, parts: Part[]): Promise<void> {
  if (parts.length > 1 && (await runTogether(ctx, parts))) return;
  for (const { work, resolve } of parts) resolve(inTransaction(ctx, work));
}

/** False when nothing was committed. A commit that fails may have happened, so it is not repeated. */
async function runTogether(ctx: Context, parts: Part[]): Promise<boolean> {
  let committing = false;
  const results = inTransaction(ctx, async (tx) => {
    const shared = { ...tx, shared: true };
    const [, ...all] = await together([
      tx.db.execute(SHORT_LOCK_TIMEOUT).execute(),
      ...parts.map(async ({ work }) => work(shared)),
    ]);
    committing = true;
    return all;
  });
  await results.catch(() => {});
  if (!committing) return false;
  for (const [at, { resolve }] of parts.entries()) resolve(results.then((all) => all[at]));
  return true;
}
