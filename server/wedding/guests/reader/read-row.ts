import { cleanLine, foldText } from "#shared/basics/arabic";
import type { Language } from "#shared/basics/domain";
import type { Region } from "#shared/basics/phones";
import { type ColumnField, GUEST_TEXT_LIMITS } from "#shared/wedding/guest-rules";
import { hasLetters } from "./cells.ts";
import { choosePhone, type PhoneChoice } from "./choose-phone.ts";
import { countryCodeReader } from "./country-codes.ts";
import { doubtRow } from "./doubt-row.ts";
import { looksLikePhone, mentionsPhone } from "./find-phones.ts";
import { meaningOf } from "./headings.ts";
import { bare, bareName } from "./list-words.ts";
import { readSeats } from "./read-count.ts";
import { LABEL } from "./read-entry.ts";
import { readLine } from "./read-line.ts";
import type { Column, Doubt, Row } from "./table.ts";
import { endsInCount, takeCount } from "./take-count.ts";

/** What a row says, before its name and seats are checked. */
export interface RowReading {
  name: string;
  /** Whether any of its phone cells is filled. */
  hasPhone: boolean;
  phone: PhoneChoice;
  countryCode: string;
  seats: number | undefined;
  /** Each is undefined where the list does not say. */
  details: {
    label?: string;
    title?: string;
    group?: string;
    table?: string;
    language?: Language;
    note?: string;
  };
  doubts: Doubt[];
}

/** The labels that Google and Outlook give every contact. */
const SYSTEM_GROUP = /^(?:\* ?)?(?:my ?contacts|starred|unspecified)$|^imported |^تم الاستيراد/i;

/** Returns a function that reads a row of a table with these columns. */
export function rowReader(columns: Column[], region: Region): (row: Row) => RowReading {
  const places = Map.groupBy(columns.keys(), (at) => columns[at]?.field);
  const readCountryCode = countryCodeReader();

  const unknownColumns = (places.get("ignore") ?? []).filter(
    (at) => !meaningOf(columns[at]?.heading ?? ""),
  );
  const hasCounts = places.has("seats") || places.has("companions");
  const groupWords = new Map<string, string[]>();

  return ({ cells, heading, group: sheetGroup, doubts: found = [] }) => {
    const doubts = [...found];
    const all = (field: ColumnField): string[] =>
      places
        .get(field)
        ?.map((at) => cells[at] ?? "")
        .filter(Boolean) ?? [];
    const text = (field: ColumnField): string =>
      places.has(field) ? cleanLine(all(field).join(" ")) : "";

    let name = fullName(text);
    let phones = [...all("mobile"), ...all("phone")];
    let seats = all("seats");
    let notes = all("note");
    if (looksLikePhone(name) && phones.some(hasLetters)) {
      [name, phones] = [phones.find(hasLetters) ?? "", [name]];
    } else if (phones.length === 0 && mentionsPhone(name)) {
      const [entry, ...more] = readLine(name, region);
      if (entry) {
        [name, phones] = [`${entry.title} ${entry.name}`, [entry.phone]];
        notes = [...notes, entry.group, entry.note].filter(Boolean);
        doubts.push(...entry.doubts, ...more.map(({ name }) => unread(name)));
      }
      if (entry?.seats) seats = [entry.seats];
    } else if (seats.length === 0) {
      const count = takeCount(name);
      if (count && !count.isBare) [name, seats] = [`${count.before} ${count.after}`, [count.seats]];
    }
    doubts.push(...phones.filter(hasOtherWords).map(unread));
    for (const at of unknownColumns) {
      const [cell = "", heading] = [cells[at], columns[at]?.heading];
      // A column with a heading is shown as unused. One with none is easily missed.
      if (!heading && hasLetters(cell) && !cell.includes("@")) doubts.push(unread(cell));
      if (heading && !hasCounts && /^[2-9٢-٩]$/.test(cell))
        doubts.push({ code: "unsure_seats", words: `${heading}: ${cell}` });
    }

    const clip = (whole: string, detail: keyof typeof GUEST_TEXT_LIMITS): string | undefined => {
      if (!whole) return undefined;
      const limit = GUEST_TEXT_LIMITS[detail];
      if (whole.length > limit) doubts.push(unread(whole.slice(limit)));
      return whole.slice(0, limit).toWellFormed() || undefined;
    };
    const countryCode = readCountryCode(text("countryCode"));
    const group = ownGroup(text("group")) || heading || sheetGroup || "";
    const reading: RowReading = {
      name: bareName(name),
      hasPhone: phones.length > 0,
      phone: choosePhone(phones, region, countryCode),
      countryCode,
      seats: readSeats(seats, all("companions")),
      details: {
        label: clip(text("privateLabel"), "label"),
        title: clip(text("title"), "title"),
        group: clip(group, "group"),
        table: clip(text("table"), "table"),
        language: languageOf(text("language")),
        note: clip(notes.join("\n"), "note"),
      },
      doubts,
    };
    const around = `${group} ${heading ?? ""} ${sheetGroup ?? ""}`;
    if (!groupWords.has(around)) groupWords.set(around, bare(around).split(" "));
    doubtRow(
      reading,
      { phones, unusedCells: all("ignore"), groupWords: groupWords.get(around) ?? [] },
      region,
    );
    return reading;
  };
}

function unread(words: string): Doubt {
  return { code: "unread_words", words };
}

/** Whether a phone's cell says more than what kind of phone it is: a count, or whose it is. */
function hasOtherWords(cell: string): boolean {
  if (!/[ء-ي]/.test(cell)) return endsInCount(cell);
  const rest = cell.replace(/واتس\S*|جوال|فاكس|هاتف|منزل|عمل|[أا]و/g, "").replace(LABEL, "");
  return /[ء-ي]{2}/.test(rest) || endsInCount(cell);
}

function fullName(text: (field: ColumnField) => string): string {
  const [whole, first] = [text("name"), text("firstName")];
  const [middle, last] = [text("middleName"), text("lastName")];
  if (whole && (first || !(middle || last))) return whole;

  // "الاسم" beside "اسم العائلة" may be the whole name or only its start.
  const rest = [middle, last].filter((part) => !`${whole} `.includes(` ${part} `));
  return [whole || first, ...rest].join(" ");
}

function ownGroup(cell: string): string {
  if (!cell) return "";
  const labels = cell.split(":::").map((label) => label.trim());
  return labels.find((label) => !SYSTEM_GROUP.test(label))?.replace(/^\* /, "") ?? "";
}

function languageOf(cell: string): Language | undefined {
  if (!cell) return undefined;
  const text = foldText(cell);
  if (/^en|^e$|ان[جقكغ]ليز/.test(text)) return "en";
  return /^ar|^a$|عرب/.test(text) ? "ar" : undefined;
}
