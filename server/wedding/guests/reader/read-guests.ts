import { MAX_SEATS } from "#shared/basics/domain";
import { type Region, readPhone } from "#shared/basics/phones";
import type { GuestDetails } from "#shared/routes/guests/guests";
import type { RowFix, RowProblem } from "#shared/routes/guests/imports";
import { GUEST_TEXT_LIMITS, type ProblemCode } from "#shared/wedding/guest-rules";
import { hasLetters } from "./cells.ts";
import { choosePhone, type PhoneChoice } from "./choose-phone.ts";
import { readSeats } from "./read-count.ts";
import { type RowReading, rowReader } from "./read-row.ts";
import type { Table } from "./table.ts";

const MESSAGES: Record<Exclude<ProblemCode, "duplicate">, string> = {
  missing_name: "لا يوجد اسم لهذا الرقم.",
  unreadable_name:
    "ضاعت حروف الاسم عند حفظ الملف. اكتبه، أو احفظ الملف بصيغة Excel وارفعه من جديد.",
  long_name: `الاسم أطول من ${GUEST_TEXT_LIMITS.name} حرفًا.`,
  missing_phone: "لا يوجد رقم جوال.",
  invalid_phone: "رقم الجوال غير صحيح. راجع أرقامه، وأضف مفتاح الدولة إن كان من بلد آخر.",
  rounded_phone: "قرّب Excel هذا الرقم فضاعت آخر خاناته. اكتبه كاملًا.",
  landline: "هذا هاتف ثابت، وغالبًا ليس عليه واتساب. اكتب رقم الجوال.",
  invalid_seats: `عدد المقاعد غير واضح. اكتب رقمًا من 1 إلى ${MAX_SEATS}.`,
};

export interface Reading {
  guests: GuestDetails[];
  problems: RowProblem[];
}

/** Each row becomes a guest or a problem, unless it names nobody or the host's fix skips it. */
export function readGuests(tables: Table[], region: Region, fixes: RowFix[] = []): Reading {
  const reading: Reading = { guests: [], problems: [] };
  const fixesByKey = new Map(fixes.map((fix) => [fix.key, fix]));
  const firstWith = new Map<string, { name: string; row: number }>();
  let key = -1;

  for (const { name: sheet, columns, rows } of tables) {
    const read = rowReader(columns, region);
    for (const row of rows) {
      const fix = fixesByKey.get(++key);
      const written = read(row);
      if (fix?.skip || (!written.name && written.phones.length === 0)) continue;
      const { name, phone, seats } = applyFix(written, fix, region);
      const report = (code: ProblemCode, message: string): void => {
        const shown = "e164" in phone ? phone.e164 : phone.written;
        const values = { name, phone: shown, seats: Number.isNaN(seats) ? "" : String(seats ?? 1) };
        reading.problems.push({ key, sheet, row: row.number, code, message, ...values });
      };

      if ("fault" in phone) {
        report(phone.fault, MESSAGES[phone.fault]);
        continue;
      }
      const fault = nameFault(name) ?? seatsFault(seats);
      const first = firstWith.get(phone.e164);
      if (fault) report(fault, MESSAGES[fault]);
      else if (first)
        report("duplicate", `الرقم مكرر: سبق في الصف ${first.row} باسم ${first.name}.`);
      else {
        firstWith.set(phone.e164, { name, row: row.number });
        reading.guests.push({ name, phone: phone.e164, seats, ...written.details });
      }
    }
  }
  return reading;
}

/** A phone that the host typed is accepted as typed, even a landline or one that ends in zeros. */
function applyFix(
  written: RowReading,
  fix: RowFix | undefined,
  region: Region,
): { name: string; phone: PhoneChoice; seats: number | undefined } {
  const typed = fix?.phone ? readPhone(fix.phone, region) : null;
  const cells = fix?.phone ? [fix.phone] : written.phones;
  return {
    name: fix?.name ?? written.name,
    phone: typed ?? choosePhone(cells, region, written.countryCode),
    seats: fix?.seats ? readSeats([fix.seats]) : written.seats,
  };
}

function nameFault(name: string): keyof typeof MESSAGES | undefined {
  if (/\?{2}|\ufffd|^#(?:ERROR|NAME|REF|VALUE)/.test(name)) return "unreadable_name";
  if (!hasLetters(name)) return "missing_name";
  return name.length > GUEST_TEXT_LIMITS.name ? "long_name" : undefined;
}

function seatsFault(seats = 1): keyof typeof MESSAGES | undefined {
  return seats >= 1 && seats <= MAX_SEATS ? undefined : "invalid_seats";
}
