import Papa from "papaparse";
import { hasLetters, toRows } from "./cells.ts";
import { isHeaderRow } from "./find-header.ts";
import { looksLikePhone, mentionsPhone } from "./find-phones.ts";
import { refuseFarTooMany } from "./refusals.ts";
import type { Row } from "./table.ts";
import { endsInCount } from "./take-count.ts";

const SEPARATORS = ["\t", ";", ",", "|", "،", "؛", "^", "~"];
const SAMPLE_CHARACTERS = 64 * 1024;
const SAMPLE_ROWS = 100;
/** A row with more phones is a whole list on one line, not a row of a table. */
const MAX_PHONES_PER_ROW = 20;

/** The rows of a text: in cells when some separator makes a table of it, else one cell to a line. */
export function splitText(whole: string): Row[] {
  const declared = /^\s*"?sep=(.)"?[,;\t]*$/im.exec(whole.slice(0, 40));
  const text = declared ? whole.replace(declared[0], "") : whole;
  const separator = declared?.[1] ?? findSeparator(text.trimStart().slice(0, SAMPLE_CHARACTERS));
  // A stray quote would swallow the rows after it, so such a file is read one line at a time.
  const grid = separator ? parseQuoted(text, separator) : undefined;
  return toRows(grid ?? parseLines(text, separator));
}

/** Counting separators would be fooled by commas in names. The right one sets the phones apart. */
function findSeparator(sample: string): string | undefined {
  let best: { separator?: string; score: number } = { score: 0 };
  for (const separator of SEPARATORS.filter((one) => sample.includes(one))) {
    const rows = toRows(parseLines(sample, separator).filter(Boolean).slice(0, SAMPLE_ROWS));
    if (rows.some(({ cells }) => cells.filter(looksLikePhone).length > MAX_PHONES_PER_ROW))
      continue;
    const withPhones = rows.filter(({ cells }) => cells.some(mentionsPhone));
    const parted = withPhones.filter(
      ({ cells }) => cells.length > 1 && cells.some(looksLikePhone) && cells.some(hasLetters),
    );
    const header = rows.find(({ cells }) => isHeaderRow(cells));
    if (!header && parted.length < 0.8 * withPhones.length) continue;
    // Commas in a typed line part names and remarks, and leave the phone in no fixed place.
    const places = Map.groupBy(parted, ({ cells }) => cells.findIndex(looksLikePhone));
    const aligned = Math.max(0, ...[...places.values()].map(({ length }) => length));
    if (!header && separator !== "\t" && aligned < 0.9 * withPhones.length) continue;
    // Nor is it a table when each line is a phone and a text with titles, remarks or a count.
    const isTyped = ({ cells }: Row): boolean =>
      /[:/(]/.test(cells.find(hasLetters) ?? "") || cells.some(endsInCount);
    if (!header && parted.every(({ cells }) => cells.length === 2) && parted.some(isTyped))
      continue;
    const score = parted.length + (header ? SAMPLE_ROWS + header.cells.length : 0);
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

/** A sparse grid, or undefined when the quotes do not pair up. */
function parseQuoted(text: string, delimiter: string): string[][] | undefined {
  const grid: string[][] = [];
  let [index, filled, isBroken] = [0, 0, false];
  // A quote opens a cell only as its first character, but people type a space after a comma.
  Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), {
    delimiter,
    newline: "\n",
    // The fast mode would split the whole text into lines before a limit could stop it.
    fastMode: false,
    step({ data, errors }, parser) {
      if (errors.length > 0) {
        isBroken = true;
        parser.abort();
      } else if (data.some((cell) => cell.trim())) {
        refuseFarTooMany(++filled);
        grid[index] = data;
      }
      index++;
    },
  });
  return isBroken ? undefined : grid;
}

/** A sparse grid of the lines that are not blank. */
export function parseLines(text: string, separator?: string): string[][] {
  const grid: string[][] = [];
  let filled = 0;
  for (let index = 0, start = 0; start < text.length; index++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    const line = text.slice(start, end).trimEnd();
    start = end;
    if (!line) continue;
    refuseFarTooMany(++filled);
    grid[index] = separator ? splitLine(line, separator) : [line];
  }
  return grid;
}

function splitLine(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator);
  return parseQuoted(line, separator)?.[0] ?? line.replaceAll('"', "").split(separator);
}
