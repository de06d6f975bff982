import { setTimeout as delay } from "node:timers/promises";
import pRetry from "p-retry";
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

export const RETRIES = 4;

/** For a write that records what has already happened: it outlasts a 14-second database outage. */
export function retry<Result>(write: () => Promise<Result>, retries = RETRIES): Promise<Result> {
  return pRetry(write, { retries, minTimeout: 200, factor: 4, maxTimeout: 10_000 });
}

// Former names, until their last callers use `sleep` and `retry`.
export const rest = sleep;
export const RETRIES_MS = [200, 800, 3200, 10_000];
export function insist<Result>(write: () => Promise<Result>, pauses = RETRIES_MS): Promise<Result> {
  return retry(write, pauses.length);
}
