import { setTimeout as delay } from "node:timers/promises";

/** Ends early, and without an error, when `signal` aborts. */
export function rest(milliseconds: number, signal?: AbortSignal): Promise<void> {
  if (milliseconds <= 0) return Promise.resolve();
  return delay(milliseconds, undefined, { signal }).catch(() => {});
}

/** Rejects when `work` has not ended in time. The work itself goes on. */
export async function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  const late = Promise.withResolvers<never>();
  const timer = setTimeout(() => late.reject(new Error("timed out")), milliseconds);
  try {
    return await Promise.race([work, late.promise]);
  } finally {
    clearTimeout(timer);
  }
}

export function between(least: number, most: number): number {
  return least + Math.random() * (most - least);
}

export const RETRIES_MS = [200, 1000, 3000, 10_000];

/** For a write that records what has already happened: it outlasts a short database outage. */
export async function insist<Result>(
  write: () => Promise<Result>,
  pauses: number[] = RETRIES_MS,
): Promise<Result> {
  for (const pause of pauses) {
    try {
      return await write();
    } catch {
      await rest(pause);
    }
  }
  return write();
}
