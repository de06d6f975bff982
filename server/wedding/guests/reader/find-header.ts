import { mentionsPhone } from "./find-phones.ts";
import { isNameHeading, isPhoneHeading, meaningOf } from "./headings.ts";
import { isCaption } from "./list-words.ts";
import type { Row } from "./table.ts";

const ROWS_SEARCHED = 100;

/** Whether a row has both a name heading and a phone heading. */
export function isHeaderRow(cells: string[]): boolean {
  if (cells.length < 2 || cells.some(mentionsPhone)) return false;
  const meanings = cells.map(meaningOf);
  return meanings.some(isNameHeading) && meanings.some(isPhoneHeading);
}

/** A sheet's first header, which fills the rows from `start` to before `end`. It may be absent. */
export function findHeader(rows: Row[]): { headings: string[]; start: number; end: number } {
  const at = bestHeaderRow(rows);
  if (at < 0) return { headings: [], start: 0, end: 0 };
  const [above = [], own = [], below = []] = [-1, 0, 1].map((step) => rows[at + step]?.cells);

  // In a header of two rows, each has headings over the gaps of the other.
  const fillsGaps = (cells: string[]): boolean =>
    cells.filter(Boolean).length > 1 &&
    !cells.some(mentionsPhone) &&
    cells.some((cell, column) => !own[column] && meaningOf(cell));
  const lower = fillsGaps(below) && below.every((cell) => !cell || meaningOf(cell)) ? below : [];
  const upper = fillsGaps(above) ? above : [];
  const width = Math.max(upper.length, own.length, lower.length);
  return {
    headings: Array.from(
      { length: width },
      (_, column) => lower[column] || own[column] || upper[column] || "",
    ),
    start: at,
    end: at + (lower.length > 0 ? 2 : 1),
  };
}

/** The row above the first guest that has the most known headings, or -1. */
function bestHeaderRow(rows: Row[]): number {
  let best = { at: -1, score: 1 };
  for (const [at, { cells }] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const filled = cells.filter(Boolean);
    if (filled.some(mentionsPhone)) {
      if (best.score <= 2 && isPreamble(rows, at)) continue;
      break;
    }
    if (filled.length < 2 || filled.some((cell) => /^\p{Nd}+$/u.test(cell))) continue;
    const known = new Set(filled.map(meaningOf).filter(Boolean)).size;
    const score = known + (isHeaderRow(cells) ? cells.length : 0);
    if (score >= best.score) best = { at, score };
  }
  return best.at;
}

/** A title above the header may give a phone to call, or a long number of some other kind. */
function isPreamble(rows: Row[], at: number): boolean {
  const isLabelled = rows[at]?.cells.some(
    (cell) => isCaption(cell) || meaningOf(cell) || cell.includes(":"),
  );
  return !!isLabelled && rows.slice(at + 1, at + 10).some(({ cells }) => isHeaderRow(cells));
}
