import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { messageOf } from "#server/platform/errors";
import { MAX_COLUMNS, toRows } from "../cells.ts";
import { refusal } from "../refusals.ts";
import type { Sheet } from "../table.ts";
import { fillMerged } from "./merged-cells.ts";
import type { Files } from "./unzip.ts";

const OPTIONS = { dense: true, cellText: false, cellHTML: false, cellFormula: false, raw: true };

/** Every sheet of a workbook that is not XLSX: zipped, Excel's older binary form, HTML or XML. */
export function readWorkbook(source: Buffer | string | Files): Sheet[] {
  const book = parseWorkbook(source);
  return Object.entries(book.Sheets).map(([name, sheet]) => {
    const isHidden = book.Workbook?.Sheets?.some((one) => one.name === name && one.Hidden);
    const rows = toRows(gridOf(sheet));
    for (const row of rows) {
      if (isHidden || sheet["!rows"]?.[row.number - 1]?.hidden) row.leftOut = "hidden_row";
    }
    return { name, rows };
  });
}

function parseWorkbook(source: Buffer | string | Files): WorkBook {
  try {
    if (typeof source === "string") return read(source, { ...OPTIONS, type: "string" });
    // Only with its styles does the library say which rows of the older format are hidden.
    if (Buffer.isBuffer(source))
      return read(source, { ...OPTIONS, type: "buffer", cellStyles: true });
    return read(zipSync(source, { level: 0 }), { ...OPTIONS, type: "buffer" });
  } catch (error) {
    throw refusal(/password|encrypt/i.test(messageOf(error)) ? "locked_file" : "damaged_file");
  }
}

/** Sparse, as the sheet is. A number gives the digits that are stored, not those displayed. */
function gridOf(sheet: WorkSheet): string[][] {
  const data: CellObject[][] = sheet["!data"] ?? [];
  const grid = data.map((row) =>
    Array.from(row?.slice(0, MAX_COLUMNS) ?? [], (cell) =>
      cell?.t === "e" ? "#ERROR" : String(cell?.v ?? ""),
    ),
  );
  return fillMerged(grid, sheet["!merges"] ?? []);
}
