import { MAX_SEATS } from "#shared/basics/domain";
import { type Region, readPhone, readUnknownMobile, UNKNOWN_RANGE } from "#shared/basics/phones";
import { countOf, GUESTS } from "#shared/basics/plural";
import type { GuestDetails } from "#shared/routes/guests/guests";
import type { RowFix, RowProblem } from "#shared/routes/guests/imports";
import { GUEST_TEXT_LIMITS, MAX_ON_ONE_PHONE, type WarningCode } from "#shared/wedding/guest-rules";
import { hasLetters } from "./cells.ts";
import { choosePhone, type PhoneChoice } from "./choose-phone.ts";
import { type OfferedSections, sectionFinder } from "./find-section.ts";
import { PROBLEM_MESSAGES, warningsOf } from "./messages.ts";
import { readSeats } from "./read-count.ts";
import { type RowReading, rowReader } from "./read-row.ts";
import type { Table } from "./table.ts";

/** Where in the list a guest came from, and what about the row is worth a look. */
interface Origin {
  key: number;
  sheet: string;
  heading: string;
  row: number;
  warnings: { code: WarningCode; message: string }[];
}

export interface Reading {
  guests: GuestDetails[];
  /** One for each guest, in the same order. */
  origins: Origin[];
  problems: RowProblem[];
}

type Fault = keyof typeof PROBLEM_MESSAGES;

/**
 * Each row becomes a guest or a problem, unless it names nobody or the host's fix skips it.
 * A phone in `listed` is on the event's list already, and needs no confirming again.
 */
export function readGuests(
  tables: Table[],
  region: Region,
  fixes: RowFix[] = [],
  listed: ReadonlySet<string> = new Set(),
  sections: OfferedSections = { all: [] },
): Reading {
  const reading: Reading = { guests: [], origins: [], problems: [] };
  const fixesByKey = new Map(fixes.map((fix) => [fix.key, fix]));
  const holdersOf = new Map<string, { name: string; row: number }[]>();
  let key = -1;

  for (const table of tables) {
    const { name: sheet, columns, rows } = table;
    const findSection = sectionFinder(table, sections);
    const read = rowReader(columns, region);
    for (const row of rows) {
      const fix = fixesByKey.get(++key);
      const written = read(row);
      if (fix?.skip || (!written.name && !written.hasPhone)) continue;
      const { name, phone, seats, details, doubts } = fix
        ? applyFix(written, fix, region)
        : written;
      const isConfirmed =
        "fault" in phone && (fix?.confirmPhone || listed.has(phone.unknown ?? ""));
      const given = "e164" in phone ? phone.e164 : isConfirmed && phone.unknown;
      const e164 = (!fix?.withoutPhone && given) || "";
      const report = (code: RowProblem["code"], message: string, canConfirm = false): void => {
        const shown = "e164" in phone ? phone.e164 : phone.written;
        const values = { name, phone: shown, seats: Number.isNaN(seats) ? "" : String(seats ?? 1) };
        reading.problems.push({
          key,
          sheet,
          row: row.number,
          code,
          message,
          canConfirm,
          ...values,
        });
      };

      const fault = nameFault(name) ?? seatsFault(seats);
      const holders = holdersOf.get(e164) ?? [];
      const sharesPhone = e164 !== "" && fix?.sharesPhone;
      const first = sharesPhone ? holders.find((holder) => holder.name === name) : holders[0];
      if (row.leftOut && !fix?.checked) report(row.leftOut, PROBLEM_MESSAGES[row.leftOut]);
      else if (!e164 && !fix?.withoutPhone) {
        const { fault, unknown } = phone as Extract<PhoneChoice, { fault: unknown }>;
        report(fault, unknown ? UNKNOWN_RANGE : PROBLEM_MESSAGES[fault], !!unknown);
      } else if (fault) report(fault, PROBLEM_MESSAGES[fault]);
      else if (first)
        report("duplicate", `الرقم مكرر: سبق في الصف ${first.row} باسم ${first.name}.`);
      else if (holders.length >= MAX_ON_ONE_PHONE)
        report("duplicate", `الحد على الجوال الواحد ${countOf(MAX_ON_ONE_PHONE, GUESTS)}.`);
      else {
        if (e164) holdersOf.set(e164, [...holders, { name, row: row.number }]);
        const { sectionId, unknown } = findSection(row);
        reading.guests.push({
          name,
          phone: e164,
          ...(sharesPhone && { sharesPhone }),
          seats,
          ...details,
          ...(sectionId && { sectionId }),
        });
        if (unknown && !fix?.checked) doubts.push({ code: "unknown_section", words: unknown });
        const warnings = warningsOf(doubts);
        reading.origins.push({ key, sheet, heading: row.heading ?? "", row: row.number, warnings });
      }
    }
  }
  return reading;
}

function applyFix(written: RowReading, fix: RowFix, region: Region): RowReading {
  const { title, group, note } = written.details;
  const details = { title: fix.title ?? title, group: fix.group ?? group, note: fix.note ?? note };
  return {
    ...written,
    name: fix.name ?? written.name,
    phone: fix.phone ? typedPhone(fix.phone, written, region) : written.phone,
    seats: fix.seats ? readSeats([fix.seats]) : written.seats,
    details: { ...written.details, ...details, label: fix.label ?? written.details.label },
    doubts: fix.checked ? [] : written.doubts,
  };
}

/**
 * A phone that the host typed is accepted as typed, even a landline or one that ends in zeros.
 * Typing again the very number whose range was questioned confirms it.
 */
function typedPhone(text: string, { phone, countryCode }: RowReading, region: Region): PhoneChoice {
  const typed = readPhone(text, region) ?? choosePhone([text], region, countryCode);
  const questioned = "fault" in phone && phone.unknown;
  return questioned && questioned === readUnknownMobile(text, region)
    ? { e164: questioned }
    : typed;
}

function nameFault(name: string): Fault | undefined {
  if (/\?{2}|\ufffd|^#(?:ERROR|NAME|REF|VALUE)/.test(name)) return "unreadable_name";
  if (!hasLetters(name)) return "missing_name";
  return name.length > GUEST_TEXT_LIMITS.name ? "long_name" : undefined;
}

function seatsFault(seats = 1): Fault | undefined {
  return seats >= 1 && seats <= MAX_SEATS ? undefined : "invalid_seats";
}
