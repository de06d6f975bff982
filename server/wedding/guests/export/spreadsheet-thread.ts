// Runs in a thread, because a long list would block the server for seconds.
import Papa from "papaparse";
import type { Cell, Spreadsheet } from "./spreadsheet.ts";

const BYTE_ORDER_MARK = "\ufeff";
const LEFT_TO_RIGHT_MARK = "\u200e";
const COLUMN_WIDTH = 20;

/** CSV has no types. An invisible mark keeps a phone from becoming a rounded number. */
function asText(cell: Cell): Cell {
  if (typeof cell === "number") return cell;
  if (/^[+0]\d+$/.test(cell)) return LEFT_TO_RIGHT_MARK + cell;
  return /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

function writeCsv(rows: Cell[][]): Uint8Array {
  return Buffer.from(`${BYTE_ORDER_MARK}${Papa.unparse(rows.map((row) => row.map(asText)))}\r\n`);
}

async function writeXlsx(rows: Cell[][]): Promise<Uint8Array> {
  const { utils, write } = await import("@e965/xlsx");
  // The text format keeps a cell from turning into a number or a formula when it is edited.
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? { t: "s", v: cell, z: "@" } : cell)),
  );
  const sheet = utils.aoa_to_sheet(cells, { dense: true });
  sheet["!cols"] = rows[0]?.map(() => ({ wch: COLUMN_WIDTH }));
  const book = utils.book_new();
  utils.book_append_sheet(book, sheet, "ورقة1");
  book.Workbook = { Views: [{ RTL: true }] };
  return write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true });
}

export default async function writeSpreadsheet({ format, rows }: Spreadsheet): Promise<Uint8Array> {
  return format === "csv" ? writeCsv(rows) : writeXlsx(rows);
}
