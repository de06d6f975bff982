import type { Region } from "#shared/basics/phones";
import { hasLetters } from "./cells.ts";
import { USUAL_PARTY } from "./check-counts.ts";
import { chooseNameColumn } from "./choose-name-column.ts";
import { findHeader, isHeaderRow } from "./find-header.ts";
import { mentionsPhone } from "./find-phones.ts";
import { guessColumns } from "./guess-columns.ts";
import { meaningOf } from "./headings.ts";
import { groupOpenedBy, kindOf } from "./kind-of-text.ts";
import { isCaption, isGroupName, isTotal } from "./list-words.ts";
import { readCount } from "./read-count.ts";
import { type Block, splitAcross } from "./split-across.ts";
import { asSkipped, type Column, type Row, type Sheet, type Table } from "./table.ts";

const MAX_SIDE_HEADINGS = 10;

/** The lists in a sheet, which may stand one under another or side by side. */
export function findTables(sheet: Sheet, region: Region): Table[] {
  const all = transposeIfSideways(sheet.rows);
  const tables = splitDown(all)
    .flatMap(splitAcross)
    .map(({ headings, rows }) => ({
      headings,
      rows: dropCaptions(rows).map(rowRealigner(headings)),
    }))
    .filter(({ rows }) => rows.length > 0)
    .map(({ headings, rows }): Table => {
      const { columns, layouts } = chooseNameColumn(guessColumns(headings, rows, region), rows);
      const labelled = applyLabels(headings, rows).map(largeCountDoubter(columns));
      const doubts = [{ code: "unsure_layout" as const }];
      return {
        name: sheet.name,
        columns,
        layouts,
        rows: layouts
          ? labelled.map((row) => ({ ...row, doubts: [...doubts, ...(row.doubts ?? [])] }))
          : labelled,
      };
    });

  const read = new Set(tables.flatMap(({ rows }) => rows.map(({ number }) => number)));
  const skipped = all.filter(
    (row) =>
      !read.has(row.number) &&
      row.cells.some(hasLetters) &&
      !isHeaderRow(row.cells) &&
      !groupHeadingOf(row),
  );
  if (tables[0]) tables[0].skipped = skipped.map(asSkipped);
  return tables;
}

/** Numbers under no heading are taken for seats, but large ones may be tables or flats. */
function largeCountDoubter(columns: Column[]): (row: Row) => Row {
  const at = columns.findIndex(({ heading, field }) => field === "seats" && !heading);
  return (row) => {
    const words = row.cells[at];
    return words && readCount(words) > USUAL_PARTY
      ? { ...row, doubts: [{ code: "unsure_seats", words }] }
      : row;
  };
}

/** Transposes a list that has its headings down the side and a guest in each column. */
function transposeIfSideways(rows: Row[]): Row[] {
  const side = rows.length <= MAX_SIDE_HEADINGS ? rows.map(({ cells }) => cells[0] ?? "") : [];
  if (!isHeaderRow(side) || rows.some(({ cells }) => isHeaderRow(cells))) return rows;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) => ({
    number: at + 1,
    cells: rows.map(({ cells }) => cells[at] ?? ""),
  }));
}

/** A repeated header continues its list. A different one starts another. */
function splitDown(rows: Row[]): Block[] {
  const { headings, start, end } = findHeader(rows);
  const repeats = new Set(rows.slice(start, end).map(({ cells }) => cells.join()));
  const sections = rows
    .slice(0, start)
    .filter(({ cells }) => isGroupName(cells.join(" ")) || kindOf(cells.join(" ")) === "group");
  let block: Block = { headings, above: rows[start - 1]?.cells ?? [], rows: sections };
  const blocks = [block];
  for (const row of rows.slice(end)) {
    if (blocks.length === 1 && repeats.has(row.cells.join())) continue;
    if (!isHeaderRow(row.cells)) block.rows.push(row);
    else if (row.cells.join() !== block.headings.join()) {
      const last = block.rows.at(-1);
      block = { headings: row.cells, above: [], rows: last && groupHeadingOf(last) ? [last] : [] };
      blocks.push(block);
    }
  }
  return blocks;
}

function groupHeadingOf({ cells }: Row): string | undefined {
  const [only, ...others] = cells.filter(Boolean);
  return only && others.length === 0 && !mentionsPhone(only) ? groupOpenedBy(only) : undefined;
}

/** Keeps the rows that may be guests, each in the group of the heading above it. */
function dropCaptions(rows: Row[]): Row[] {
  let heading: string | undefined;
  return rows.flatMap((row) => {
    if (!row.cells.some(mentionsPhone)) {
      const section = groupHeadingOf(row);
      heading = section ?? heading;
      const words = row.cells.filter(hasLetters);
      const [first] = words;
      if (
        section ||
        !first ||
        isTotal(first) ||
        (words.length === 1 && isCaption(first) && kindOf(first) !== "person")
      )
        return [];
    }
    return heading ? { ...row, heading } : row;
  });
}

/** A comma in a name, or a tab too many, pushes the rest of its row past the header. */
function rowRealigner(headings: string[]): (row: Row) => Row {
  const phoneAt = headings.findIndex((heading) =>
    ["mobile", "phone"].includes(meaningOf(heading) ?? ""),
  );
  return (row) => {
    const { cells } = row;
    if (phoneAt < 1 || cells.length <= headings.length) return row;
    const foundAt = cells.findIndex((cell, at) => at >= phoneAt && mentionsPhone(cell));
    if (foundAt <= phoneAt || foundAt - phoneAt > cells.length - headings.length) return row;
    const rejoined = cells
      .slice(phoneAt - 1, foundAt)
      .filter(Boolean)
      .join(" ");
    return { ...row, cells: [...cells.slice(0, phoneAt - 1), rejoined, ...cells.slice(foundAt)] };
  };
}

/** Google writes "Work Fax" in one column and the number in the next. They are read as one. */
function applyLabels(headings: string[], rows: Row[]): Row[] {
  const labelled = headings.flatMap((heading, at) => (meaningOf(heading) === "label" ? at : []));
  if (labelled.length === 0) return rows;
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => {
      const label = labelled.includes(at - 1) && row.cells[at - 1]?.match(/fax|pager|mobile/i)?.[0];
      return label && cell ? `${label} ${cell.replaceAll(":::", `::: ${label}`)}` : cell;
    }),
  }));
}
