import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { messageOf } from "#server/platform/errors";
import { MAX_COLUMNS, toRows } from "../cells.ts";
import { refusal } from "../refusals.ts";
import type { Sheet } from "../table.ts";
import { leftOutRows } from "./left-out-rows.ts";
import type { Files } from "./unzip.ts";

const OPTIONS = { dense: true, cellText: false, cellHTML: false, cellFormula: false, raw: true };

/** Every sheet of a workbook: zipped, Excel's older binary form, or the HTML and XML it also saves. */
export function readWorkbook(source: Buffer | string | Files): Sheet[] {
  const book = parseWorkbook(source);
  const marks =
    typeof source === "string" || Buffer.isBuffer(source) ? undefined : leftOutRows(source);
  return Object.entries(book.Sheets).map(([name, sheet]) => {
    const isHidden = book.Workbook?.Sheets?.some((one) => one.name === name && one.Hidden);
    const rows = toRows(gridOf(sheet));
    for (const row of rows) {
      const hidden = isHidden || sheet["!rows"]?.[row.number - 1]?.hidden;
      row.leftOut = hidden ? "hidden_row" : marks?.get(name)?.get(row.number);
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
  // Words merged down a column, such as a family's name, belong to each row. A count does not.
  for (const { s: first, e: last } of sheet["!merges"] ?? []) {
    const text = grid[first.r]?.[first.c] ?? "";
    if (first.c !== last.c || !/\p{L}/u.test(text)) continue;
    for (const row of grid.slice(first.r + 1, last.r + 1)) {
      if (row?.some(Boolean)) row[first.c] = text;
    }
  }
  return grid;
}
