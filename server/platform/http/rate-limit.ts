import { LRUCache } from "lru-cache";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import type { Context } from "../context.ts";
import { AppError } from "../errors.ts";

/** Counts one request for `key`, and throws 429 when it is over the limit. */
export type Limiter = (ctx: Context, key: string) => Promise<void>;

interface Batch {
  left: number;
  until: number;
  exhausted: boolean;
}

const BATCHES_PER_LIMIT = 50;

/**
 * The count lives in PostgreSQL, so it holds across processes. Each process reserves a fiftieth of
 * the limit at a time, which spares the busiest pages a write per request.
 */
export function createLimiter(name: string, perMinute: (ctx: Context) => number): Limiter {
  const limiters = new WeakMap<Context["pool"], (key: string) => Promise<void>>();
  return async (ctx, key) => {
    if (ctx.config.demo) return;
    const limit = limiters.get(ctx.pool) ?? limiterOn(ctx.pool, name, perMinute(ctx));
    limiters.set(ctx.pool, limit);
    await limit(key);
  };
}

function limiterOn(
  pool: Context["pool"],
  name: string,
  points: number,
): (key: string) => Promise<void> {
  const size = Math.max(1, Math.floor(points / BATCHES_PER_LIMIT));
  const store = new RateLimiterPostgres({
    storeClient: pool,
    storeType: "pool",
    tableName: "rate_limits",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points,
    duration: 60,
  });
  const batches = new LRUCache<string, Batch>({ max: 20_000 });
  const reservations = new Map<string, Promise<void>>();

  async function reserve(key: string): Promise<void> {
    const result = await store.consume(key, size).catch((refusal: unknown) => {
      if (refusal instanceof RateLimiterRes) return refusal;
      throw refusal;
    });
    const until = performance.now() + Math.max(result.msBeforeNext, 1000);
    batches.set(key, { left: size, until, exhausted: result.consumedPoints > points });
  }

  return async (key) => {
    for (;;) {
      const batch = batches.get(key);
      const wait = (batch?.until ?? 0) - performance.now();
      if (batch && wait > 0) {
        if (batch.exhausted) {
          throw new AppError(
            429,
            "rate_limited",
            "طلبات كثيرة في وقت قصير. انتظر دقيقة ثم حاول من جديد.",
            {
              retryAfter: Math.ceil(wait / 1000),
            },
          );
        }
        if (batch.left-- > 0) return;
      }
      const pending = reservations.get(key) ?? reserve(key).finally(() => reservations.delete(key));
      reservations.set(key, pending);
      await pending;
    }
  };
}
