import { stripInvisible } from "#shared/basics/arabic";
import { refusal } from "./refusals.ts";
import type { Row } from "./table.ts";

/** A contacts export has about a hundred columns. */
export const MAX_COLUMNS = 256;
const LONGEST_CELL = 1000;
const LONGEST_LINE = 50_000;
/** "The same as above." */
const DITTO = /^ *(?:\/\/|〃|") *$/;
const NOTHING = /^(?:[-–—_./]+|n\/?a|null|nan|none|#n\/a|لا ?يوجد)$/i;

/** Tidies a grid, in which the first row is number 1, and drops its blank rows. */
export function toRows(grid: string[][]): Row[] {
  let above: string[] = [];
  return grid.flatMap((raw, index) => {
    // A whole list may stand in one line, which must not be cut short.
    const longest = raw.length === 1 ? LONGEST_LINE : LONGEST_CELL;
    if (raw.length === 1 && (raw[0]?.length ?? 0) > longest) throw refusal("long_line");
    const cells = Array.from(raw.slice(0, MAX_COLUMNS), (cell, at) => {
      if (!cell) return "";
      return raw.length > 1 && DITTO.test(cell) ? (above[at] ?? "") : tidy(cell, longest);
    });
    cells.length = cells.findLastIndex(Boolean) + 1;
    above = cells;
    return cells.length > 0 ? { number: index + 1, cells } : [];
  });
}

/** A cell's own text, without what programs and people wrap it in. */
export function tidy(cell: string, longest = LONGEST_CELL): string {
  if (/^[\dء-ي]+(?: [\dء-ي]+)*$/.test(cell) && !cell.startsWith("لا"))
    return cell.slice(0, longest);
  const text = stripInvisible(cell.slice(0, longest))
    // Text copied from a PDF has Arabic presentation forms instead of letters.
    .replace(/[\ufb50-\ufdef\ufe70-\ufefc\uff01-\uff5e]+/g, (shapes) => shapes.normalize("NFKC"))
    .normalize("NFC")
    .trim()
    .replace(/^=?"([^"]*)"$|^'([^']*)'$/, "$1$2")
    .replace(/^'(?=[\d=+\-@])|^=(?=\+?\d+$)/, "")
    .trim();
  return NOTHING.test(text) ? "" : text;
}

export function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text);
}
