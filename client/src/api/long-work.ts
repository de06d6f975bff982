// Requests that someone has been waiting on for a while, and how far the server says that they are.
import type { ProgressReport } from "@shared/basics/progress.ts";

const LONG_MS = 2000;

export interface LongWork {
  path: string;
  isLong?: boolean;
  progress?: ProgressReport;
}

const pending = new Map<symbol, LongWork>();
const listeners = new Set<() => void>();

function update(key: symbol, change: Partial<LongWork> | undefined): void {
  const work = pending.get(key);
  if (work && change) pending.set(key, { ...work, ...change });
  else pending.delete(key);
  for (const listener of listeners) listener();
}

/** Call it when a request has been sent. Returns the function to call once it is answered. */
export function beginWaiting(url: string): () => void {
  const key = Symbol();
  pending.set(key, { path: url.replace(/\?.*/, "") });
  const timer = setTimeout(() => update(key, { isLong: true }), LONG_MS);
  return () => {
    clearTimeout(timer);
    update(key, undefined);
  };
}

/** A report of another tab's request matches nothing here. */
export function noteProgress(progress: ProgressReport): void {
  for (const [key, { path }] of pending) if (path === progress.path) update(key, { progress });
}

export function oldestLongWork(): LongWork | undefined {
  return [...pending.values()].find(({ isLong }) => isLong);
}

export function watchLongWork(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
