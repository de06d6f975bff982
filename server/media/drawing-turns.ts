/**
 * Pictures are drawn on Node's four pool threads, which also hash passwords and read files.
 * Drawing takes at most two of them, however many guests open their cards at once.
 */
const AT_ONCE = 2;

let drawing = 0;
const waiting: (() => void)[] = [];

/** `draw` must not wait for another turn, or two such callers would wait for ever. */
export async function inTurn<Result>(draw: () => Promise<Result>): Promise<Result> {
  if (drawing < AT_ONCE) drawing++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await draw();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else drawing--;
  }
}
