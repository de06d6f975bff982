import type { Region } from "#shared/basics/phones";
import { checkCounts } from "./check-counts.ts";
import { mentionsPhone } from "./find-phones.ts";
import { isNameHeading, isPhoneHeading, meaningOf } from "./headings.ts";
import { endsInColon, kindOf } from "./kind-of-text.ts";
import { bareName, isCaption, isGroupName } from "./list-words.ts";
import { type Line, mergeLines, type Order, pairLines } from "./pair-lines.ts";
import { placeHeadings } from "./place-headings.ts";
import { readEntry } from "./read-entry.ts";
import { readLine } from "./read-line.ts";
import {
  asSkipped,
  columnsOf,
  type Row,
  type Sheet,
  type SkippedLine,
  type Table,
} from "./table.ts";

const ORDER_LABELS: Record<Order, string> = {
  "name first": "الاسم فوق رقمه",
  "phone first": "الاسم تحت رقمه",
};
/** WhatsApp's ~strike~, or letters with a stroke through them. */
const STRUCK = /(?:^|\s)~[^\s~][^~]*~(?:\s|$)|\u0336/;
const ORNAMENTED = /^([*_=#-]|\p{Extended_Pictographic}).*\p{L}.*\1\ufe0f?$/u;
const BARE_NUMBER = /^\(?\p{Nd}{1,4}[-.)]?$/u;

/** A list typed by hand, one guest to a line or spread over a few. */
export function readProse({ name, rows }: Sheet, region: Region): Table {
  const { lines, skipped } = readLines(rows, region);
  const countsCompanions = skipped.some(
    ({ text }) => isHeader(text) && /مرافق|companion/i.test(text),
  );
  const seats = countsCompanions ? "companions" : "seats";
  const [likely, other] = pairLines(lines).map(({ order, lines }) => ({
    label: ORDER_LABELS[order],
    rows: checkCounts(placeHeadings(lines)).map(
      ({ number, heading, doubts, leftOut, ...guest }): Row => ({
        number,
        cells: [
          guest.name,
          guest.phone,
          guest.seats,
          guest.group,
          guest.note,
          guest.title,
          guest.table,
        ],
        ...(heading && { heading }),
        ...(doubts.length > 0 && { doubts }),
        leftOut,
      }),
    ),
  }));
  return {
    name,
    columns: columnsOf("name", "mobile", seats, "group", "note", "title", "table"),
    rows: likely?.rows ?? [],
    layouts: likely && other && [{ label: likely.label }, other],
    skipped,
  };
}

/** The names and phones of a list. A line of details, such as a count, joins the line above it. */
function readLines(rows: Row[], region: Region): { lines: Line[]; skipped: SkippedLine[] } {
  const lines: Line[] = [];
  const skipped: SkippedLine[] = [];
  const texts = rows.map(({ cells }) => cells.join("\t"));
  let nextSerial = 1;
  let lastRead = -1;

  for (const [at, row] of rows.entries()) {
    const text = texts[at] ?? "";
    if (!/[\p{L}\p{Nd}]/u.test(text)) continue;
    const last = lines.at(-1);
    const afterGap = row.number !== lastRead + 1;
    const isBareNumber = BARE_NUMBER.test(text);
    // A table pasted one cell to a line has its numbering on lines of their own, from the start.
    const isSerial =
      isBareNumber && (!last || nextSerial > 1) && !BARE_NUMBER.test(texts[at + 1] ?? "1");
    if (isSerial && readEntry("", "", text).seats === String(nextSerial % 100)) {
      nextSerial++;
      lastRead = row.number;
      continue;
    }
    const isOwnCount = !afterGap && !!last && isCountOf(last, lines.at(-2), text);
    if (!mentionsPhone(text) && !isOwnCount && isAboutList(text)) {
      skipped.push(asSkipped(row));
      continue;
    }

    lastRead = row.number;
    const leftOut = row.leftOut ?? (STRUCK.test(text) ? "struck_out" : undefined);
    if (last && !afterGap && isOtherField(text)) {
      lines[lines.length - 1] = { ...last, note: [last.note, text].filter(Boolean).join("، ") };
      continue;
    }
    const entries = isBareNumber ? [readEntry("", "", text)] : readLine(text, region);
    for (const entry of entries) {
      if (entry.name || entry.phone) {
        const isSetOff = endsInColon(text) || (entry.kind !== "person" && ORNAMENTED.test(text));
        lines.push({ ...entry, number: row.number, afterGap, isSetOff, leftOut });
      } else if (entry.group && (afterGap || !last)) {
        const heading = { name: entry.group, group: "", kind: "group" } as const;
        lines.push({ ...entry, ...heading, number: row.number, afterGap, isSetOff: true });
      } else if (entry.seats && endsInColon(text)) {
        lines.push({ ...entry, name: "للجميع", number: row.number, afterGap, isSetOff: true });
      } else if (last && (!afterGap || !isBareNumber || nextSerial > 1)) {
        lines[lines.length - 1] = mergeLines(last, entry);
      } else skipped.push(asSkipped(row));
    }
  }
  return { lines, skipped };
}

/** A header, a title or a total. A person's line may have such a word in it too. */
function isAboutList(text: string): boolean {
  if (/^(?:م|#)$/.test(text)) return true;
  const name = bareName(text);
  if (kindOf(name) === "person" || isGroupName(name.replace(/\(.*\)/, ""))) return false;
  return isHeader(text) || isCaption(text);
}

/** A line of a form that is none of a guest's details, such as "صلة القرابة: خالة العريس". */
function isOtherField(text: string): boolean {
  const meaning = meaningOf(/^([^:]+):./.exec(text)?.[1] ?? "");
  return (
    (meaning === "kind" || meaning === "ignore") && text.indexOf(":") > 2 && !mentionsPhone(text)
  );
}

function isHeader(text: string): boolean {
  const meanings = text.match(/[\p{L}\p{M}]+/gu)?.map(meaningOf) ?? [];
  const [people, phones] = [meanings.some(isNameHeading), meanings.some(isPhoneHeading)];
  const isOneColumn = meanings.length === 1 && /^(?:ال)?(?:مرافق|ملاحظ)\S*$/.test(text);
  return (people && phones) || ((people || phones) && meanings.every(Boolean)) || isOneColumn;
}

/** "العدد: 3" in a list that gives each guest several lines is that guest's count, not the list's. */
function isCountOf(last: Line, beforeLast: Line | undefined, text: string): boolean {
  const isSpreadOut = !last.name || !last.phone || !beforeLast || !!beforeLast.seats;
  return (
    /^(?:ال)?عدد.*\p{Nd}/u.test(text) &&
    !/كلي|جمالي|مدعو|معازيم/.test(text) &&
    !last.seats &&
    isSpreadOut
  );
}
