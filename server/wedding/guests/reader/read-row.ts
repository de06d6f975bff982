import { cleanLine, foldText } from "#shared/basics/arabic";
import type { Language } from "#shared/basics/domain";
import type { Region } from "#shared/basics/phones";
import { type ColumnField, GUEST_TEXT_LIMITS } from "#shared/wedding/guest-rules";
import { hasLetters } from "./cells.ts";
import { countryCodeReader } from "./country-codes.ts";
import { looksLikePhone, mentionsPhone } from "./find-phones.ts";
import { bareName } from "./list-words.ts";
import { readSeats } from "./read-count.ts";
import { readLine } from "./read-line.ts";
import type { Column, Row } from "./table.ts";

/** What a row says, before its name, phone and seats are checked. */
export interface RowReading {
  name: string;
  /** The cells that may hold the phone, the likeliest first. */
  phones: string[];
  countryCode: string;
  seats: number | undefined;
  /** Each is undefined where the list does not say. */
  details: { title?: string; group?: string; table?: string; language?: Language; note?: string };
}

/** The labels that Google and Outlook give every contact. */
const SYSTEM_GROUP = /^(?:\* ?)?(?:my ?contacts|starred|unspecified)$|^imported |^تم الاستيراد/i;

/** Returns a function that reads a row of a table with these columns. */
export function rowReader(columns: Column[], region: Region): (row: Row) => RowReading {
  const places = Map.groupBy(columns.keys(), (at) => columns[at]?.field);
  const readCountryCode = countryCodeReader();

  return ({ cells, group }) => {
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
    if (looksLikePhone(name) && phones.some(hasLetters)) {
      [name, phones] = [phones.find(hasLetters) ?? "", [name]];
    } else if (phones.length === 0 && mentionsPhone(name)) {
      const [entry] = readLine(name, region);
      if (entry) [name, phones] = [entry.name, [entry.phone]];
      if (entry?.seats) seats = [entry.seats];
    }
    return {
      name: bareName(name),
      phones,
      countryCode: readCountryCode(text("countryCode")),
      seats: readSeats(seats, all("companions")),
      details: {
        title: clip(text("title"), "title"),
        group: clip(ownGroup(text("group")) || (group ?? ""), "group"),
        table: clip(text("table"), "table"),
        language: languageOf(text("language")),
        note: clip(all("note").join("\n"), "note"),
      },
    };
  };
}

function fullName(text: (field: ColumnField) => string): string {
  const [whole, first] = [text("name"), text("firstName")];
  if (whole && first) return whole;

  // "الاسم" beside "اسم العائلة" may be the whole name or only its start.
  const rest = [text("middleName"), text("lastName")].filter(
    (part) => !`${whole} `.includes(` ${part} `),
  );
  return [whole || first, ...rest].join(" ");
}

function ownGroup(cell: string): string {
  const labels = cell.split(":::").map((label) => label.trim());
  return labels.find((label) => !SYSTEM_GROUP.test(label))?.replace(/^\* /, "") ?? "";
}

function languageOf(cell: string): Language | undefined {
  if (!cell) return undefined;
  const text = foldText(cell);
  if (/^en|^e$|ان[جقكغ]ليز/.test(text)) return "en";
  return /^ar|^a$|عرب/.test(text) ? "ar" : undefined;
}

function clip(text: string, detail: keyof typeof GUEST_TEXT_LIMITS): string | undefined {
  return text.slice(0, GUEST_TEXT_LIMITS[detail]).toWellFormed() || undefined;
}
