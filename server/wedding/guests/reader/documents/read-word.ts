import { toRows } from "../cells.ts";
import { mentionsPhone } from "../find-phones.ts";
import { refuseFarTooMany } from "../refusals.ts";
import type { Row, Sheet } from "../table.ts";
import { isOn, readXml } from "./read-xml.ts";

/** A paragraph's line, or a row of the table with this number. */
interface WordLine {
  cells: string[];
  table?: number;
  leftOut?: Row["leftOut"];
}

const MARKS: Record<string, Row["leftOut"]> = {
  strike: "struck_out",
  dstrike: "struck_out",
  vanish: "hidden_row",
};
const CHARACTERS: Record<string, string> = { tab: "\t", br: "\n", cr: "\n", noBreakHyphen: "-" };
/** A text box's second copy, a paragraph's settings, and text that was moved elsewhere. */
const NOT_TEXT = new Set(["Fallback", "pPr", "moveFrom", "rPrChange"]);

/** A Word document's tables, each with the headings above it, and the text between them. */
export function readWord(xml: Buffer): Sheet[] {
  const lines = linesOf(xml);
  const sheets: Sheet[] = [];
  let open: { rows: Row[]; table?: number } = { rows: [] };
  for (const row of toRows(lines.map(({ cells }) => cells))) {
    const { table, leftOut } = lines[row.number - 1] ?? {};
    if (table !== open.table || sheets.length === 0) {
      const lastPhone = open.rows.findLastIndex(({ cells }) => cells.some(mentionsPhone));
      const isTyped = open.table === undefined;
      // Lines with no phone between a list and a table head the table.
      const headings = isTyped
        ? open.rows.splice(lastPhone < 0 ? 0 : Math.max(lastPhone + 1, open.rows.length - 1))
        : [];
      open = { rows: headings, table };
      sheets.push({ name: "", rows: open.rows });
    }
    open.rows.push({ ...row, leftOut });
  }
  return sheets.filter(({ rows }) => rows.length > 0);
}

function linesOf(xml: Buffer): WordLine[] {
  const lines: WordLine[] = [];
  let line: WordLine = { cells: [""] };
  let [tables, tableDepth, skipDepth, filled] = [0, 0, 0, 0];
  let [isText, mark]: [boolean, Row["leftOut"]] = [false, undefined];

  function endLine(): void {
    if (line.cells.some(Boolean)) refuseFarTooMany(++filled);
    lines.push(line);
    line = { cells: [""] };
  }
  function write(text: string): void {
    if (text === "\n" && tableDepth === 0) endLine();
    else line.cells[line.cells.length - 1] += text;
    if (mark && text.trim()) line.leftOut = mark;
  }

  readXml(xml, {
    open(tag, { "w:val": value }) {
      if (NOT_TEXT.has(tag)) skipDepth++;
      if (skipDepth > 0) return;
      if (tag === "tbl" && ++tableDepth === 1) tables++;
      if (tag === "tr" && tableDepth === 1) line = { cells: [], table: tables };
      if (tag === "tc" && tableDepth === 1) line.cells.push("");
      if (tag === "r") mark = undefined;
      if (Object.hasOwn(MARKS, tag) && isOn(value)) mark = MARKS[tag];
      if (Object.hasOwn(CHARACTERS, tag)) write(CHARACTERS[tag] ?? "");
      isText = tag === "t";
    },
    text(text) {
      if (isText) write(text);
    },
    close(tag) {
      isText = false;
      if (NOT_TEXT.has(tag)) skipDepth--;
      if (skipDepth > 0) return;
      if (tag === "p") write("\n");
      if (tag === "tr" && tableDepth === 1) endLine();
      if (tag === "tbl") tableDepth--;
    },
  });
  return lines;
}
