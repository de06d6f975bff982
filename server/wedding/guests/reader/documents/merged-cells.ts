export interface Place {
  r: number;
  c: number;
}

/** From its start to its end, counted from zero. */
export interface Merge {
  s: Place;
  e: Place;
}

/** Words merged down a column, such as a family's name, belong to each row. A count does not. */
export function fillMerged(grid: string[][], merges: Merge[]): string[][] {
  for (const { s: first, e: last } of merges) {
    const text = grid[first.r]?.[first.c] ?? "";
    if (first.c !== last.c || !/\p{L}/u.test(text)) continue;
    for (const row of grid.slice(first.r + 1, last.r + 1)) {
      if (row?.some(Boolean)) row[first.c] = text;
    }
  }
  return grid;
}
