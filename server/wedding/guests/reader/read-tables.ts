import type { Region } from "#shared/basics/phones";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import { decodeText } from "./decode-text.ts";
import { mentionsPhone } from "./find-phones.ts";
import { findTables } from "./find-tables.ts";
import { isNameHeading, meaningOf } from "./headings.ts";
import { isCaption, isGroupName } from "./list-words.ts";
import { readProse } from "./read-prose.ts";
import { isVcard, readVcards } from "./read-vcards.ts";
import { refusal, refuseFarTooMany } from "./refusals.ts";
import { splitText } from "./split-text.ts";
import type { Sheet, Table } from "./table.ts";

/** The first bytes of a zip and of Excel's older format. */
const WORKBOOK = /^(?:504b0304|d0cf11e0)/;
const MARKUP_TABLE = /^\s*(?=<).*?<(?:\w+:)?table[\s>]/is;
const OTHER_DOCUMENT = /^\s*(?:%PDF|\{\\rtf|<(?:[?!]|html|svg)|\[?\s*\{\s*")/;
const UNNAMED_SHEET =
  /^(?:sheet|table|tabelle|feuil|page|data|ورقة|الورقة|جدول|صفحة)?[\s\p{Nd}()_-]*$/iu;

/** The lists in a file, which is judged by its content and never by its name. */
export async function readTables(bytes: Buffer, region: Region): Promise<Table[]> {
  if (bytes.length > IMPORT_LIMITS.megabytes * MEGABYTE) throw refusal("too_large");
  const tables = (await tablesOf(bytes, region)).filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw refusal("empty_list");
  const count = tables.reduce((total, { rows }) => total + rows.length, 0);
  if (count > IMPORT_LIMITS.rows) throw refusal("too_many_rows");
  return tables;
}

async function tablesOf(bytes: Buffer, region: Region): Promise<Table[]> {
  if (WORKBOOK.test(bytes.toString("hex", 0, 4))) return workbookTables(bytes, region);
  const text = decodeText(bytes);
  if (isVcard(text)) return [readVcards(text)];
  if (MARKUP_TABLE.test(text.slice(0, MEGABYTE))) return workbookTables(text.trim(), region);
  const start = text.slice(0, 2000).replace(/\0+$/, "");
  const controls = start.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0;
  if (OTHER_DOCUMENT.test(start) || controls > 2 + start.length / 50)
    throw refusal("unsupported_file");
  return sheetTables({ name: "", rows: splitText(text) }, region);
}

function sheetTables(sheet: Sheet, region: Region): Table[] {
  if (sheet.rows.some(({ cells }) => cells.filter(Boolean).length > 1))
    return findTables(sheet, region);
  // A single column holds lines of text, which may be those of a CSV that was opened wrongly.
  const lines: string[] = [];
  for (const { number, cells } of sheet.rows)
    lines[number - 1] = cells.join("").replaceAll("\n", " ");
  const rows = splitText(lines.join("\n"));
  const isTable = rows.some(({ cells }) => cells.length > 1);
  return isTable ? findTables({ ...sheet, rows }, region) : [readProse(sheet, region)];
}

async function workbookTables(source: Buffer | string, region: Region): Promise<Table[]> {
  // The spreadsheet library takes longer to load than most lists take to read.
  const { readWorkbook } = await import("./read-workbook.ts");
  const sheets = readWorkbook(source);
  refuseFarTooMany(sheets.reduce((total, { rows }) => total + rows.length, 0));
  const tables = sheets.flatMap((sheet) => sheetTables(sheet, region));
  const lists = tables.filter(holdsGuests);
  const hasSeveral = new Set(lists.map(({ name }) => name)).size > 1;

  return tables.map((table) => {
    // A budget or a page of notes beside the list is shown in the preview, but not read.
    if (lists.length > 0 && !lists.includes(table)) {
      return { ...table, columns: table.columns.map((column) => ({ ...column, field: "ignore" })) };
    }
    const { name } = table;
    const isGroup =
      isGroupName(name) || (hasSeveral && !UNNAMED_SHEET.test(name) && !isCaption(name));
    return isGroup
      ? { ...table, rows: table.rows.map((row) => ({ group: name.trim(), ...row })) }
      : table;
  });
}

function holdsGuests({ columns, rows }: Table): boolean {
  return (
    rows.some(({ cells }) => cells.some(mentionsPhone)) ||
    columns.some(({ heading }) => isNameHeading(meaningOf(heading)))
  );
}
