import { LRUCache } from "lru-cache";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import type { Context } from "../context.ts";
import { AppError } from "../errors.ts";

/** Counts one request for `key`, and throws 429 when its allowance is used up. */
export type Limiter = (ctx: Context, key: string) => Promise<void>;

interface Share {
  left: number;
  until: number;
  exhausted: boolean;
}

const SHARES = 50;

/**
 * The count lives in PostgreSQL, so it holds across processes. Each process draws a fiftieth of
 * the allowance at a time, which spares the busiest pages a write per request.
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
  const size = Math.max(1, Math.floor(points / SHARES));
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
  const shares = new LRUCache<string, Share>({ max: 20_000 });
  const draws = new Map<string, Promise<void>>();

  async function draw(key: string): Promise<void> {
    const result = await store.consume(key, size).catch((refusal: unknown) => {
      if (refusal instanceof RateLimiterRes) return refusal;
      throw refusal;
    });
    const until = performance.now() + Math.max(result.msBeforeNext, 1000);
    shares.set(key, { left: size, until, exhausted: result.consumedPoints > points });
  }

  return async (key) => {
    for (;;) {
      const share = shares.get(key);
      const wait = (share?.until ?? 0) - performance.now();
      if (share && wait > 0) {
        if (share.exhausted) {
          throw new AppError(
            429,
            "rate_limited",
            "طلبات كثيرة في وقت قصير. انتظر دقيقة ثم حاول من جديد.",
            {
              retryAfter: Math.ceil(wait / 1000),
            },
          );
        }
        if (share.left-- > 0) return;
      }
      const pending = draws.get(key) ?? draw(key).finally(() => draws.delete(key));
      draws.set(key, pending);
      await pending;
    }
  };
}
