import { isHeaderRow } from "./find-header.ts";
import { looksLikePhone } from "./find-phones.ts";
import { meaningOf } from "./headings.ts";
import type { Row } from "./table.ts";

const LINES_SEARCHED = 20;

/**
 * Rebuilds a table that was pasted one cell to a line, from the number of its headings. Undefined
 * unless every phone then falls in one column.
 */
export function restackCells(lines: Row[]): Row[] | undefined {
  const isHeading = ({ cells: [text = ""] }: Row): boolean =>
    !!meaningOf(text) && !/[\p{Nd}:]/u.test(text);
  const start = lines.slice(0, LINES_SEARCHED).findIndex(isHeading);
  const rest = lines.slice(start);
  const width = rest.findIndex((line) => !isHeading(line));
  const texts = rest.map(({ cells }) => cells[0] ?? "");
  if (start < 0 || width < 2 || !isHeaderRow(texts.slice(0, width))) return undefined;

  // An empty cell is a blank line, unless blank lines only space the cells out.
  const first = rest[0]?.number ?? 0;
  for (const places of [rest.map(({ number }) => number - first), [...rest.keys()]]) {
    const phoneColumns = places
      .filter((_, at) => looksLikePhone(texts[at] ?? ""))
      .map((place) => place % width);
    if (places[width - 1] !== width - 1 || new Set(phoneColumns).size !== 1) continue;
    const rows = new Map<number, Row>();
    for (const [at, place] of places.entries()) {
      const index = Math.floor(place / width);
      const row = rows.get(index) ?? {
        number: rest[at]?.number ?? 0,
        cells: Array(width).fill(""),
      };
      row.cells[place % width] = texts[at] ?? "";
      rows.set(index, row);
    }
    return [...lines.slice(0, start), ...rows.values()];
  }
  return undefined;
}
