import { LRUCache } from "lru-cache";
import type { Pixels } from "./lettering.ts";

type Cached<Value> = (key: string, make: () => Promise<Value>) => Promise<Value>;

export const MEGABYTE = 2 ** 20;

/** A key changes with its content, so nothing goes stale. Concurrent misses share one drawing. */
export function cacheOf<Value extends object>(
  maxSize: number,
  sizeCalculation: (value: Value) => number,
): Cached<Value> {
  const cache = new LRUCache<string, Value, () => Promise<Value>>({
    maxSize,
    sizeCalculation,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => context(),
  });
  return (key, make) => cache.forceFetch(key, { context: make });
}

/** The designs' papers and ornaments, which are slow to draw from their SVG. */
export const cachedPixels = cacheOf<Pixels>(64 * MEGABYTE, ({ data }) => data.length);

export const cachedPicture = cacheOf<Buffer>(24 * MEGABYTE, (picture) => picture.length);
