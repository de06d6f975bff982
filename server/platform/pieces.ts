// One process serves every tenant, so work that grows with a guest list goes in pieces. Between two
// of them other requests are served, and what the first one used can be collected.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Progress, Step } from "#shared/basics/progress";

/** Writing this many messages, which is the slowest work, takes some 15 ms. */
export const PIECE_SIZE = 250;

export type ReportProgress = (progress: Progress) => void;

/** A short list is one piece, and waits for nothing. An empty list has none. */
export async function* inPieces<Item>(items: readonly Item[]): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += PIECE_SIZE) {
    if (start > 0) await nextTurn();
    yield items.slice(start, start + PIECE_SIZE);
  }
}

/** `inPieces` for a step that takes most of a request's time. Whoever waits sees how far it is. */
export async function* inReportedPieces<Item>(
  { reportProgress }: { reportProgress?: ReportProgress },
  step: Step,
  items: readonly Item[],
): AsyncGenerator<Item[]> {
  let done = 0;
  for await (const piece of inPieces(items)) {
    yield piece;
    done += piece.length;
    if (items.length > PIECE_SIZE) reportProgress?.({ step, done, total: items.length });
  }
}

export async function mapInPieces<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for await (const piece of inPieces(items)) results.push(...piece.map((item) => map(item)));
  return results;
}

/** The entries of `Map.groupBy`, with other work let in while they are made and while they are used. */
export async function* groupInPieces<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): AsyncGenerator<[Key, Item[]]> {
  const groups = new Map<Key, Item[]>();
  for await (const piece of inPieces(items)) {
    for (const item of piece) {
      const group = groups.get(keyOf(item));
      if (group) group.push(item);
      else groups.set(keyOf(item), [item]);
    }
  }
  for await (const piece of inPieces([...groups])) yield* piece;
}

/** A stable merge sort, for comparisons that are slow, as a collator's are. */
export async function sortInPieces<Item>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
): Promise<Item[]> {
  if (items.length <= PIECE_SIZE) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = await sortInPieces(items.slice(0, middle), compare);
  const right = await sortInPieces(items.slice(middle), compare);

  let [inLeft, inRight] = [0, 0];
  return mapInPieces(items, () => {
    const [one, other] = [left[inLeft], right[inRight]] as [Item, Item];
    const takesLeft =
      inRight === right.length || (inLeft < left.length && compare(one, other) <= 0);
    if (takesLeft) inLeft++;
    else inRight++;
    return takesLeft ? one : other;
  });
}
