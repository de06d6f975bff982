import { setTimeout as delay } from "node:timers/promises";
import pRetry, { type Options } from "p-retry";
import pTimeout from "p-timeout";

/** Ends early, and without an error, when `signal` aborts. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  if (milliseconds <= 0) return Promise.resolve();
  return delay(milliseconds, undefined, { signal }).catch(() => {});
}

/** Rejects when `work` has not ended in time. The work itself goes on. */
export function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  return pTimeout(work, { milliseconds, message: "timed out" });
}

export function between(least: number, most: number): number {
  return least + Math.random() * (most - least);
}

/** Pauses of 0.2, 0.8, 3.2 and 10 seconds. */
export const BACKOFF: Options = { retries: 4, minTimeout: 200, factor: 4, maxTimeout: 10_000 };

/** For a write that records what has already happened: it outlasts a short database outage. */
export function retry<Result>(write: () => Promise<Result>, backoff = BACKOFF): Promise<Result> {
  return pRetry(write, backoff);
}
