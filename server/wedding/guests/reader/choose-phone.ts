import { latinDigits } from "#shared/basics/arabic";
import { type Region, readPhone, readUnknownMobile } from "#shared/basics/phones";
import { findPhones, readReversed, SCIENTIFIC, type Span } from "./find-phones.ts";

type PhoneFault = "rounded_phone" | "invalid_phone" | "landline" | "missing_phone";

export type PhoneChoice =
  | { e164: string; mayBeReversed?: boolean }
  | {
      fault: PhoneFault;
      /** The faulty text, as the list has it. */
      written: string;
      /** As E.164, when it would be a mobile but for a range that the library does not know. */
      unknown?: string;
    };

/** The fault that is most likely to be hiding the guest's mobile comes first. */
const FAULTS: PhoneFault[] = ["rounded_phone", "invalid_phone", "landline"];
const FAX = /fax|pager|فاكس/i;
const LABELS = [/whats|واتس/i, /mob|cell|iphone|جوال|موبايل|محمول|نقال/i];
const ARAB_CODE = /^(?:\+|00)?9[67]\d/;

/** The first mobile in a guest's phone cells, each of which may hold several numbers. */
export function choosePhone(cells: string[], region: Region, countryCode = ""): PhoneChoice {
  // Most rows have one cell of bare digits, in which there is nothing to split or to rank.
  const [only = ""] = cells;
  if (cells.length === 1 && /^\+?\d+$/.test(only)) return readWritten(only, region, countryCode);

  const choices: PhoneChoice[] = [];
  for (const written of cells.flatMap(splitCell).sort((a, b) => labelRank(a) - labelRank(b))) {
    const choice = readWritten(written, region, countryCode);
    if ("e164" in choice) return choice;
    choices.push(choice);
  }
  const ranked = FAULTS.flatMap((fault) =>
    choices.filter((one) => "fault" in one && one.fault === fault),
  );
  return ranked[0] ?? { fault: "missing_phone", written: "" };
}

function splitCell(cell: string): string[] {
  const text = latinDigits(cell);
  if (/^\+?\d+$/.test(text)) return [text];
  return text
    .replace(/^(\d+)[.,٫]0{1,2}$/, "$1")
    .replace(/^\d{1,3}(?:[,٬'’]\d{3}){2,}(?:\.0+)?$/, (number) => number.replace(/\.0+$|\D/g, ""))
    .split(/\n|:::|[;؛|،]|(?<=\d{4} ?)[,/\\](?= ?[+\d][\d -]{6})|(?<=\d) (?=\p{L}+:? ?[+\d])/u)
    .map((part) => part.trim())
    .filter((part) => part && !FAX.test(part));
}

function labelRank(written: string): number {
  const place = LABELS.findIndex((label) => label.test(written));
  return place < 0 ? LABELS.length : place;
}

function readWritten(written: string, region: Region, countryCode: string): PhoneChoice {
  const digits = undoScientific(written);
  if (digits === null) return { fault: "rounded_phone", written };
  const text = withCountryCode(digits, countryCode);
  const whole = readPhone(text, region);
  const reversed = readReversed(text, region);
  if (whole?.mobile) return { e164: whole.e164, ...(reversed && { mayBeReversed: true }) };
  if (reversed) return { e164: reversed, mayBeReversed: true };

  const found = whole ? [] : findPhones(text, region);
  // A stray digit beside a number may be part of it, mistyped. Nothing is guessed.
  const isClean = ({ start, end }: Span): boolean =>
    !/\d[ .-]*$/.test(text.slice(0, start)) && !/^[ .-]*\d/.test(text.slice(end));
  const phones = found
    .filter((one) => found.length > 1 || isClean(one))
    .map(({ start, end }) => readPhone(text.slice(start, end), region));
  const mobile = phones.find((phone) => phone?.mobile);
  if (mobile) return { e164: mobile.e164 };
  if (whole || phones.some(Boolean)) return { fault: "landline", written };
  return { fault: "invalid_phone", written, unknown: readUnknownMobile(text, region) };
}

/**
 * Spells out Excel's scientific notation, or returns null when digits were lost. Excel keeps six
 * digits of twelve (9.66551E+11), and saving the file again turns that into 966551000000.
 */
function undoScientific(written: string): string | null {
  if (/^[1-9]\d{5}0{6,}$/.test(written)) return null;
  const [, first, rest = "", exponent] = SCIENTIFIC.exec(written) ?? [];
  if (!first) return written;
  const length = Number(exponent);
  if (rest.length < length || /[1-9]/.test(rest.slice(length))) return null;
  return undoScientific(first + rest.slice(0, length));
}

function withCountryCode(written: string, countryCode: string): string {
  if (!countryCode || /\+|^00/.test(written)) return written;
  const digits = written.replace(/\D/g, "");
  const hasOwn = digits.length > 10 && (digits.startsWith(countryCode) || ARAB_CODE.test(digits));
  return hasOwn ? written : `+${countryCode} ${digits}`;
}
