import type { Region } from "#shared/basics/phones";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import { decodeText } from "./decode-text.ts";
import { type Files, unzip } from "./documents/unzip.ts";
import { mentionsPhone } from "./find-phones.ts";
import { findTables } from "./find-tables.ts";
import { isNameHeading, meaningOf } from "./headings.ts";
import { isCaption, isGroupName } from "./list-words.ts";
import { isChat, readChat } from "./read-chat.ts";
import { readProse } from "./read-prose.ts";
import { isVcard, readVcards } from "./read-vcards.ts";
import { refusal, refuseFarTooMany } from "./refusals.ts";
import { restackCells } from "./restack-cells.ts";
import { splitText } from "./split-text.ts";
import { columnsOf, type Row, type Sheet, type Table } from "./table.ts";

const ZIP = "504b0304";
/** The format of Office before 2007, and of any Office file with a password. */
const OLD_OFFICE = "d0cf11e0";
const OLD_WORD_STREAM = Buffer.from("WordDocument\0", "utf16le");
const MARKUP_TABLE = /^\s*(?=<).*?<(?:\w+:)?table[\s>]/is;
const OTHER_DOCUMENT = /^\s*(?:\{\\rtf|<(?:[?!]|html|svg)|\[?\s*\{\s*")/;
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

// The readers of documents are loaded on demand: that takes longer than reading most lists.
async function tablesOf(bytes: Buffer, region: Region): Promise<Table[]> {
  const signature = bytes.toString("hex", 0, 4);
  if (signature === ZIP) return zipTables(bytes, region);
  if (signature === OLD_OFFICE && bytes.includes(OLD_WORD_STREAM)) throw refusal("old_word_file");
  if (signature === OLD_OFFICE) return workbookTables(bytes, region);
  if (/^\s*%PDF-/.test(bytes.toString("latin1", 0, 64))) return pdfTables(bytes, region);
  return textTables(decodeText(bytes), region);
}

async function textTables(text: string, region: Region): Promise<Table[]> {
  if (isVcard(text)) return [readVcards(text)];
  if (MARKUP_TABLE.test(text.slice(0, MEGABYTE))) return workbookTables(text.trim(), region);
  const start = text.slice(0, 2000).replace(/\0+$/, "");
  const controls = start.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0;
  if (OTHER_DOCUMENT.test(start) || controls > 2 + start.length / 50)
    throw refusal("unsupported_file");
  if (isChat(text)) return [chatTable("", text, region)];
  return sheetTables({ name: "", rows: splitText(text) }, region);
}

function chatTable(name: string, text: string, region: Region): Table {
  const { rows, notices } = readChat(text);
  const table = readProse({ name, rows }, region);
  return { ...table, skipped: [...notices, ...(table.skipped ?? [])] };
}

function sheetTables(sheet: Sheet, region: Region): Table[] {
  if (sheet.rows.some(({ cells }) => cells.filter(Boolean).length > 1))
    return findTables(sheet, region);
  // A single column holds lines of text, which may be those of a CSV that was opened wrongly.
  const lines: string[] = [];
  for (const { number, cells } of sheet.rows)
    lines[number - 1] = cells.join("").replaceAll("\n", " ");
  const text = lines.join("\n");
  if (isChat(text)) return [chatTable(sheet.name, text, region)];
  const leftOut = new Map(sheet.rows.map((row) => [row.number, row.leftOut]));
  const split = splitText(text).map((row) => ({ ...row, leftOut: leftOut.get(row.number) }));
  const rows = split.some(({ cells }) => cells.length > 1) ? split : restackCells(split);
  return rows ? findTables({ ...sheet, rows }, region) : [readProse(sheet, region)];
}

/** A workbook, a Word document, or a chat with the contacts that were shared in it. */
async function zipTables(bytes: Buffer, region: Region): Promise<Table[]> {
  const archive = unzip(bytes);
  if (archive.kind === "workbook") {
    const { readXlsx } = await import("./documents/read-xlsx.ts");
    const sheets = readXlsx(archive);
    return sheets ? listsAmong(sheets, region) : workbookTables(archive.readAll(), region);
  }
  const files = archive.readAll();
  if (archive.kind === "word") {
    const { readWord } = await import("./documents/read-word.ts");
    return Object.values(files)
      .flatMap(readWord)
      .flatMap((sheet) => sheetTables(sheet, region));
  }
  const texts = Object.values(files).map(decodeText);
  const contacts = texts.filter(isVcard).join("\n");
  const tables: Table[] = [];
  for (const text of texts.filter((one) => !isVcard(one))) {
    tables.push(...(await textTables(text, region)));
    refuseFarTooMany(tables.reduce((total, { rows }) => total + rows.length, 0));
  }
  return contacts ? [...tables, { ...readVcards(contacts), name: "جهات الاتصال" }] : tables;
}

async function pdfTables(bytes: Buffer, region: Region): Promise<Table[]> {
  const { readPdf } = await import("./documents/read-pdf.ts");
  const { sheet, scannedPages } = await readPdf(bytes);
  const unread = scannedPages.map((page) => ({
    number: page,
    cells: [`صفحة ${page}`],
    leftOut: "scanned_page" as const,
  }));
  return [...sheetTables(sheet, region), { name: "", columns: columnsOf("name"), rows: unread }];
}

async function workbookTables(source: Buffer | string | Files, region: Region): Promise<Table[]> {
  const { readWorkbook } = await import("./documents/read-workbook.ts");
  return listsAmong(readWorkbook(source), region);
}

function listsAmong(sheets: Sheet[], region: Region): Table[] {
  refuseFarTooMany(sheets.reduce((total, { rows }) => total + rows.length, 0));
  const tables = sheets.flatMap((sheet) => sheetTables(sheet, region));
  const lists = tables.filter(holdsGuests);
  const hasSeveral = new Set(lists.map(({ name }) => name)).size > 1;

  return tables.map((table) => {
    // A budget or a page of notes beside the list is shown in the preview, but not read.
    if (lists.length > 0 && !lists.includes(table)) {
      const columns = table.columns.map((column) => ({ ...column, field: "ignore" as const }));
      return { ...table, columns, layouts: undefined };
    }
    const { name } = table;
    const isGroup =
      isGroupName(name) || (hasSeveral && !UNNAMED_SHEET.test(name) && !isCaption(name));
    if (!isGroup) return table;
    const grouped = (rows: Row[]): Row[] => rows.map((row) => ({ ...row, group: name.trim() }));
    const layouts = table.layouts?.map((one) => ({ ...one, rows: one.rows && grouped(one.rows) }));
    return { ...table, rows: grouped(table.rows), layouts };
  });
}

function holdsGuests({ columns, rows }: Table): boolean {
  return (
    rows.some(({ cells }) => cells.some(mentionsPhone)) ||
    columns.some(({ heading }) => isNameHeading(meaningOf(heading)))
  );
}
