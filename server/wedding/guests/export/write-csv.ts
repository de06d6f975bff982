import Papa from "papaparse";
import type { Cell, Sheet } from "./spreadsheet.ts";

const BYTE_ORDER_MARK = "\ufeff";
const LEFT_TO_RIGHT_MARK = "\u200e";

/** CSV has no types. An invisible mark keeps a phone from becoming a rounded number. */
function asText(cell: Cell): Cell {
  if (typeof cell === "number") return cell;
  if (/^[+0]\d+$/.test(cell)) return LEFT_TO_RIGHT_MARK + cell;
  return /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

function linesOf(rows: Cell[][]): string {
  return `${Papa.unparse(rows.map((row) => row.map(asText)))}\r\n`;
}

export async function* writeCsv({ headings, pieces }: Sheet): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + linesOf([headings]);
  for await (const rows of pieces) if (rows.length > 0) yield linesOf(rows);
}
