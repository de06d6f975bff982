import { latinDigits } from "#shared/basics/arabic";
import { MAX_SEATS } from "#shared/basics/domain";
import type { Region } from "#shared/basics/phones";
import type { ColumnField } from "#shared/wedding/guest-rules";
import { hasLetters } from "./cells.ts";
import { choosePhone } from "./choose-phone.ts";
import { countryCodeReader } from "./country-codes.ts";
import { looksLikePhone, mentionsPhone } from "./find-phones.ts";
import { type Meaning, meaningOf } from "./headings.ts";
import { kindOf } from "./kind-of-text.ts";
import { isGroupName, isHonorific } from "./list-words.ts";
import { readCount } from "./read-count.ts";
import type { Column, Row } from "./table.ts";

/** A column whose field is being guessed. `values` is a sample of its filled cells. */
interface Candidate {
  heading: string;
  values: string[];
  field?: ColumnField;
}

const SAMPLE = 40;
/** Of any other field, only the first column counts. */
const REPEATABLE: ColumnField[] = ["mobile", "phone", "middleName", "note", "ignore"];

/** Headings decide where they are known, and the cells decide the rest. */
export function guessColumns(headings: string[], rows: Row[], region: Region): Column[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from(
    { length: width },
    (_, at): Candidate => ({
      heading: headings[at] ?? "",
      values: rows
        .values()
        .map(({ cells }) => cells[at] ?? "")
        .filter(Boolean)
        .take(SAMPLE)
        .toArray(),
    }),
  );
  for (const column of columns) {
    const field = column.values.length > 0 ? fieldByHeading(column, headings) : "ignore";
    const isAddedUp = meaningOf(column.heading) === "partialCount";
    const isTaken = field && !isAddedUp && !REPEATABLE.includes(field) && has(columns, field);
    column.field = isTaken ? "ignore" : field;
  }
  guessPhones(columns, region);
  ignoreSharedPhone(columns);
  guessName(columns);
  joinFamilyName(columns);
  if (!headings.some(meaningOf)) guessDetails(columns);
  ignoreNationality(columns, rows.slice(0, SAMPLE), region);
  return columns.map(({ heading, field = "ignore" }) => ({ heading, field }));
}

function fieldByHeading(
  { heading, values }: Candidate,
  headings: string[],
): ColumnField | undefined {
  const meaning = meaningOf(heading);
  const hasOther = (wanted: Meaning): boolean =>
    headings.some((other) => other !== heading && meaningOf(other) === wanted);
  switch (meaning) {
    case "label":
      return "ignore";
    case "people":
      return mostly(values, isCount) ? "seats" : undefined;
    case "number":
      return mostly(values, mentionsPhone) ? undefined : "ignore";
    case "family":
    case "kind":
      if (meaning === "family" && hasOther("firstName")) return "lastName";
      if (meaning === "family" && !hasOther("name") && !hasOther("people")) return undefined;
      return hasOther("group") ? "ignore" : "group";
    case "partialCount":
      if (!mostly(values, isCount))
        return hasOther("name") || hasOther("firstName") ? "ignore" : undefined;
      if (hasOther("seats")) return "ignore";
      // Children alone, or beside companions, come in addition to the guest.
      return hasOther("partialCount") && !hasOther("companions") ? "seats" : "companions";
    case "title":
      return values.filter(isFamilyName).length > values.length / 2 && !hasOther("lastName")
        ? "lastName"
        : meaning;
    case "name":
      return values.every(looksLikePhone) ? undefined : meaning;
    case "mobile":
    case "phone":
      // "WhatsApp" may head a column of yes and no.
      return values.some((value) => /\p{Nd}/u.test(value)) ? meaning : undefined;
    case "companions":
      // It may list who comes along instead of counting them.
      return values.some(isCount) ? meaning : "note";
    default:
      return meaning;
  }
}

/** Identity numbers look like phones too, but few of them are real ones. */
function guessPhones(columns: Candidate[], region: Region): void {
  if (has(columns, "mobile")) return;
  const alike = unassigned(columns).filter(({ values }) => mostly(values, looksLikePhone));
  const real = alike.filter(({ values }) =>
    mostly(values, (value) => "e164" in choosePhone([value], region)),
  );
  const fallback = has(columns, "phone") ? [] : alike.slice(0, 1);
  for (const column of real.length > 0 ? real : fallback) column.field = "phone";
}

/** One phone all the way down, beside a column of different ones, is whoever invites them. */
function ignoreSharedPhone(columns: Candidate[]): void {
  const phones = columns.filter(({ field }) => field === "mobile" || field === "phone");
  const varies = ({ values }: Candidate): boolean => new Set(values).size > values.length / 2;
  if (!phones.some((column) => column.values.length > 1 && varies(column))) return;
  for (const column of phones.filter((one) => !varies(one))) column.field = "ignore";
}

/** "العائلة" beside first names alone is the rest of each name. */
function joinFamilyName(columns: Candidate[]): void {
  const name = columns.find(({ field }) => field === "name");
  const family = columns.find(({ heading }) => meaningOf(heading) === "family");
  if (
    family &&
    family !== name &&
    name?.values.every((value) => !value.includes(" ")) &&
    !has(columns, "lastName")
  )
    family.field = "lastName";
}

/** A column of countries may give nationalities, and then the phones read better without it. */
function ignoreNationality(columns: Candidate[], rows: Row[], region: Region): void {
  const country = columns.find(({ field }) => field === "countryCode");
  if (!country) return;
  const readCode = countryCodeReader();
  const countReal = (useCode: boolean): number =>
    rows.filter(({ cells }) => {
      const phones = cells.filter((_, at) =>
        ["mobile", "phone"].includes(columns[at]?.field ?? ""),
      );
      const code = useCode ? readCode(cells[columns.indexOf(country)] ?? "") : "";
      return "e164" in choosePhone(phones, region, code);
    }).length;
  const holdsCodes = mostly(country.values, isCountryCode);
  if (!holdsCodes && countReal(false) > countReal(true)) country.field = "ignore";
}

/** The name column is the one whose values repeat least. */
function guessName(columns: Candidate[]): void {
  if (has(columns, "name", "firstName")) return;
  const variety = ({ heading, values }: Candidate): number =>
    new Set(values.filter(isName)).size * (meaningOf(heading) === "people" ? SAMPLE : 1);
  const most = Math.max(0, ...unassigned(columns).map(variety));
  const name = unassigned(columns).find((column) => most > 0 && variety(column) >= 0.7 * most);
  if (!name) return;
  name.field = "name";

  const next = columns[columns.indexOf(name) + 1];
  const isOneWord = (value: string): boolean => isName(value) && !value.includes(" ");
  if (
    next &&
    !next.field &&
    !next.heading &&
    [name, next].every(({ values }) => mostly(values, isOneWord))
  ) {
    name.field = "firstName";
    next.field = "lastName";
  }
}

/** With no header, the remaining columns are guessed from their values. */
function guessDetails(columns: Candidate[]): void {
  const first = columns.find(({ values }) => values.length > 0);
  for (const column of unassigned(columns)) {
    const { values } = column;
    const claim = (field: ColumnField): void => {
      if (!has(columns, field)) column.field ??= field;
    };
    if (isSerial(values, column === first)) continue;
    if (mostly(values, isCountryCode)) claim("countryCode");
    else if (mostly(values, isCount)) claim(values.includes("0") ? "companions" : "seats");
    else if (mostly(values, isHonorific)) claim("title");
    else if (mostly(values, (value) => hasLetters(value) && !value.includes("@"))) {
      const repeats = new Set(values).size <= values.length / 2;
      claim(repeats || values.some(isGroupName) ? "group" : "note");
    }
  }
}

/** Whether a column numbers the rows. Seats can rise by chance, so a later column needs more proof. */
function isSerial(values: string[], isFirst: boolean): boolean {
  const numbers = values.map((value) => Number.parseInt(latinDigits(value), 10));
  const rises = numbers.filter((number, at) => number > (numbers[at - 1] ?? -1)).length;
  return isFirst ? rises >= 0.85 * numbers.length : numbers.length > 3 && rises === numbers.length;
}

/** "اللقب" heads titles in some lists and family names in others. */
function isFamilyName(value: string): boolean {
  const isTitle = value.split(" ").some(isHonorific) || /^(?:[أا]م|[أا]بو) |^المحترم/.test(value);
  return !isTitle && /^[ء-ي]/.test(value) && kindOf(value) !== "remark";
}

function isCountryCode(value: string): boolean {
  return /^(?:(?:\+|00)\d{2,3}|9[67]\d)$/.test(value);
}

function isCount(value: string): boolean {
  return readCount(value) <= MAX_SEATS;
}

export function isName(value: string): boolean {
  const isOther = value.includes("@") || isGroupName(value) || isHonorific(value);
  return hasLetters(value) && !isOther && !looksLikePhone(value);
}

function mostly(values: string[], test: (value: string) => boolean): boolean {
  return values.filter(test).length >= values.length / 2;
}

function unassigned(columns: Candidate[]): Candidate[] {
  return columns.filter(({ field }) => !field);
}

function has(columns: Candidate[], ...fields: ColumnField[]): boolean {
  return columns.some(({ field }) => field && fields.includes(field));
}
