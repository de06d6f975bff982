import type { Region } from "../../../shared/phones.ts";
import { hasLetters } from "./cells.ts";
import { findHeader, isHeaderRow } from "./find-header.ts";
import { mentionsPhone } from "./find-phones.ts";
import { guessColumns } from "./guess-columns.ts";
import { type Meaning, meaningOf, namesPeople, namesPhones } from "./headings.ts";
import { groupOpenedBy, isCaption, isGroupName, isTotal } from "./list-words.ts";
import type { Row, Sheet, Table } from "./table.ts";

interface Block {
  headings: string[];
  rows: Row[];
  /** The cells of the row above the header, which may name the groups of lists side by side. */
  above: string[];
}

/** The lists in a sheet, which may stand one under another or side by side. */
export function findTables(sheet: Sheet, region: Region): Table[] {
  return splitDown(sheet.rows)
    .flatMap(splitAcross)
    .map(({ headings, rows }) => ({ headings, rows: dropCaptions(rows) }))
    .filter(({ rows }) => rows.length > 0)
    .map(({ headings, rows }) => ({
      name: sheet.name,
      columns: guessColumns(headings, rows, region),
      rows: applyLabels(headings, rows),
    }));
}

/** A repeated header goes on with its list. A different one starts another. */
function splitDown(rows: Row[]): Block[] {
  const { headings, start, end } = findHeader(rows);
  const repeats = new Set(rows.slice(start, end).map(({ cells }) => cells.join()));
  const sections = rows.slice(0, start).filter(({ cells }) => isGroupName(cells.join(" ")));
  let block: Block = { headings, above: rows[start - 1]?.cells ?? [], rows: sections };
  const blocks = [block];
  for (const row of rows.slice(end)) {
    if (blocks.length === 1 && repeats.has(row.cells.join())) continue;
    if (!isHeaderRow(row.cells)) block.rows.push(row);
    else if (row.cells.join() !== block.headings.join()) {
      const last = block.rows.at(-1);
      block = { headings: row.cells, above: [], rows: last && sectionOf(last) ? [last] : [] };
      blocks.push(block);
    }
  }
  return blocks;
}

/** Men on the right and women on the left, each with a name and a phone of their own. */
function splitAcross(block: Block): Block[] {
  const meanings = block.headings.map(meaningOf);
  const isKey = (meaning?: Meaning): boolean =>
    namesPeople(meaning) || meaning === "mobile" || meaning === "phone";
  const lead = meanings.find(isKey);
  const starts = [0];
  for (const [at, meaning] of meanings.entries()) {
    const isWhole = (part: typeof meanings): boolean =>
      part.some(namesPeople) && part.some(namesPhones);
    if (
      lead &&
      meaning === lead &&
      isWhole(meanings.slice(starts.at(-1), at)) &&
      isWhole(meanings.slice(at))
    ) {
      // Each list takes its serial numbers with it.
      starts.push(
        at > 1 && block.headings[at - 1] === block.headings[0] && !isKey(meanings[0]) ? at - 1 : at,
      );
    }
  }
  if (starts.length === 1) return [block];
  return starts.map((start, index) => {
    const cut = (cells: string[]): string[] => cells.slice(start, starts[index + 1]);
    const group = cut(block.above).find(isGroupName);
    const rows = block.rows.map((row) => ({
      ...row,
      cells: cut(row.cells),
      ...(group && { group }),
    }));
    return { headings: cut(block.headings), above: [], rows };
  });
}

function sectionOf({ cells }: Row): string | undefined {
  const [only, ...others] = cells.filter(Boolean);
  return only && others.length === 0 && !mentionsPhone(only) ? groupOpenedBy(only) : undefined;
}

/** Keeps the rows that may be guests, each in the group of the heading above it. */
function dropCaptions(rows: Row[]): Row[] {
  let group: string | undefined;
  return rows.flatMap((row) => {
    if (!row.cells.some(mentionsPhone)) {
      const section = sectionOf(row);
      group = section ?? group;
      const words = row.cells.filter(hasLetters);
      const [first] = words;
      if (section || !first || isTotal(first) || (words.length === 1 && isCaption(first)))
        return [];
    } else if (isTotal(row.cells.find(Boolean) ?? "")) return [];
    return group ? { ...row, group } : row;
  });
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
