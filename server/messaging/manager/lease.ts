import pg from "pg";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { SECOND } from "#shared/basics/dates";

const LOCK_SPACE = 4_630_002;
/** A worker gives up its numbers after this share of its lease, before another may take them. */
const TRUSTED_PART = 0.8;
/** Time for a worker that lost only its connection to close its sockets. */
export const GRACE_MS = SECOND;

/**
 * A worker's right to its numbers: a row that it keeps renewing, on a connection of its own that a
 * busy pool cannot starve. The connection also holds an advisory lock, whose absence shows at once
 * that the worker was killed. A lease that was lost is never regained: the worker takes a new one.
 */
export class Lease {
  readonly #client: pg.Client;
  readonly #seconds: number;
  readonly #lost = new AbortController();
  #expiryTimer?: NodeJS.Timeout;
  #trustedUntil = 0;
  workerId = 0;

  private constructor(ctx: Context) {
    this.#seconds = ctx.config.NUMBER_LEASE_SECONDS;
    this.#client = new pg.Client({ ...ctx.pool.options, application_name: "invatna lease" });
    this.#client.on("error", () => this.#lose());
    this.#client.on("end", () => this.#lose());
  }

  static async take(ctx: Context): Promise<Lease> {
    const lease = new Lease(ctx);
    try {
      await lease.#client.connect();
      const askedAt = performance.now();
      const { rows } = await lease.#client.query<{ id: number }>(
        `insert into workers (expires_at) values (now() + make_interval(secs => $1))
         returning id, pg_advisory_lock($2, id)`,
        [lease.#seconds, LOCK_SPACE],
      );
      lease.workerId = only(rows).id;
      lease.#trustFrom(askedAt);
      return lease;
    } catch (error) {
      lease.abandon();
      throw error;
    }
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** Looks at the time itself, since a process that was frozen wakes before its timers fire. */
  get held(): boolean {
    return !this.lost.aborted && performance.now() < this.#trustedUntil;
  }

  async renew(): Promise<void> {
    const askedAt = performance.now();
    const renewal = this.#client.query(
      `update workers set expires_at = now() + make_interval(secs => $1)
       where id = $2 and expires_at > now()`,
      [this.#seconds, this.workerId],
    );
    const gaveUp = Promise.withResolvers<undefined>();
    const giveUp = (): void => gaveUp.resolve(undefined);
    this.lost.addEventListener("abort", giveUp);
    const result = await Promise.race([renewal, gaveUp.promise]).catch(() => undefined);
    this.lost.removeEventListener("abort", giveUp);
    if (result?.rowCount === 1 && this.held) this.#trustFrom(askedAt);
    else this.#lose();
  }

  /** Cuts short the leases of workers that have vanished, and tells whether there are any. */
  async findVanished(ctx: Context): Promise<boolean> {
    const { rowCount } = await ctx.pool.query(
      `update workers set expires_at = least(expires_at, now() + make_interval(secs => $1))
       where id <> $2 and pg_try_advisory_xact_lock($3, id)`,
      [GRACE_MS / SECOND, this.workerId, LOCK_SPACE],
    );
    return Boolean(rowCount);
  }

  /** Call it once the sockets are closed. */
  abandon(): void {
    this.#lose();
    this.#client.end().catch(() => {});
  }

  #trustFrom(askedAt: number): void {
    this.#trustedUntil = askedAt + this.#seconds * SECOND * TRUSTED_PART;
    clearTimeout(this.#expiryTimer);
    this.#expiryTimer = setTimeout(() => this.#lose(), this.#trustedUntil - performance.now());
  }

  #lose(): void {
    clearTimeout(this.#expiryTimer);
    this.#lost.abort();
  }
}
