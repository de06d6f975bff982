// Reads the sheets as they are inflated. The library that reads the other formats holds the whole of
// a workbook several times over, which for the largest list is 650 MB, and it reads no fonts.
import { IMPORT_LIMITS } from "#shared/wedding/guest-rules";
import { MAX_COLUMNS, toRows } from "../cells.ts";
import { refusal, refuseFarTooMany } from "../refusals.ts";
import type { Row, Sheet } from "../table.ts";
import { fillMerged, type Merge, type Place } from "./merged-cells.ts";
import { isOn, type XmlVisitor, xmlReader } from "./read-xml.ts";
import type { Archive } from "./unzip.ts";
import { CellText, decodeText, readParts, type WorkbookParts } from "./xlsx-parts.ts";

/** Thirty for each row of the longest list. */
const MAX_CELLS = 30 * IMPORT_LIMITS.rows;
const LAST_ROW = 2 ** 20;

interface SheetContent {
  /** Sparse, as the sheet is. */
  grid: string[][];
  merges: Merge[];
  /** By the row's number. */
  leftOut: Map<number, Row["leftOut"]>;
}

/** Cells that are only coloured or ruled do not count: people format whole columns. */
interface Counts {
  rows: number;
  cells: number;
}

/** Every sheet, with its hidden and struck-out rows marked. Undefined for a zip that is no XLSX file. */
export function readXlsx(archive: Archive): Sheet[] | undefined {
  const parts = readParts(archive);
  if (parts.sheets.length === 0) return undefined;

  const counts = { rows: 0, cells: 0 };
  const sheets = parts.sheets.map((sheet) => {
    const content: SheetContent = { grid: [], merges: [], leftOut: new Map() };
    return { ...sheet, content };
  });
  archive.read(
    new Map(
      sheets.map(({ path, content }) => [path, xmlReader(sheetVisitor(content, parts, counts))]),
    ),
  );
  return sheets.map(({ name, isHidden, content: { grid, merges, leftOut } }) => {
    const rows = toRows(fillMerged(grid, merges));
    for (const row of rows) row.leftOut = isHidden ? "hidden_row" : leftOut.get(row.number);
    return { name, rows };
  });
}

function sheetVisitor(
  { grid, merges, leftOut }: SheetContent,
  { strings, struckStrings, struckStyles }: WorkbookParts,
  counts: Counts,
): XmlVisitor {
  const value = new CellText();
  let [rowNumber, column] = [0, -1];
  let cell = { type: "n", isStruck: false };

  function keep(written: string): void {
    if (++counts.cells > MAX_CELLS) throw refusal("too_complex");
    if (!(rowNumber >= 1 && rowNumber <= LAST_ROW)) throw refusal("damaged_file");
    const row = grid[rowNumber - 1] ?? [];
    if (!grid[rowNumber - 1]) refuseFarTooMany(++counts.rows);
    grid[rowNumber - 1] = row;

    const isShared = cell.type === "s";
    const text = isShared ? (strings[Number(written)] ?? "") : textOf(cell.type, written);
    if (column < MAX_COLUMNS) row[column] = text;
    const isStruck = cell.isStruck || (isShared && struckStrings.has(Number(written)));
    if (isStruck && text.trim() && !leftOut.has(rowNumber)) leftOut.set(rowNumber, "struck_out");
  }

  return {
    open(tag, { r, s, t = "n", hidden = "0", val, ref = "" }) {
      value.open(tag);
      if (tag === "row") {
        [rowNumber, column] = [r ? Number(r) : rowNumber + 1, -1];
        if (isOn(hidden)) leftOut.set(rowNumber, "hidden_row");
      } else if (tag === "c") {
        column = r ? placeOf(r).c : column + 1;
        cell = { type: t, isStruck: struckStyles[Number(s ?? 0)] ?? false };
      } else if (tag === "strike" && isOn(val)) {
        cell.isStruck = true;
      } else if (tag === "mergeCell") {
        const [first = "", last = first] = ref.split(":");
        merges.push({ s: placeOf(first), e: placeOf(last) });
      }
    },
    text: (text) => value.add(text),
    close(tag) {
      value.close(tag);
      const written = tag === "c" && value.take();
      if (written) keep(written);
    },
  };
}

/** A number gives the digits that are stored, not those displayed. */
function textOf(type: string, written: string): string {
  if (type === "e") return "#ERROR";
  if (type === "b") return String(isOn(written));
  const isNumber = type === "n" && Number.isFinite(Number(written));
  return isNumber ? String(Number(written)) : decodeText(written);
}

/** "B3" is row 2 and column 1. */
function placeOf(address: string): Place {
  const digitsAt = address.search(/\d|$/);
  let column = 0;
  for (let at = 0; at < digitsAt; at++) column = column * 26 + (address.charCodeAt(at) % 32);
  return { r: Number(address.slice(digitsAt)) - 1, c: column - 1 };
}
