import { latinDigits } from "#shared/basics/arabic";
import { type Phone, type Region, readPhone } from "#shared/basics/phones";

export interface Span {
  start: number;
  end: number;
}

const MIN_DIGITS = 7;
const MAX_DIGITS = 18;
const DIGIT_RUN =
  /(?:\(?\+ ?)?\(?\d+(?:[^\S\t\n]{0,2}[-.()\u2010-\u2015]{0,2}[^\S\t\n]{0,2}\d+)*(?:\+(?! ?\d))?/g;
const DIGIT_GROUP = /(?:\(?\+ ?)?\(?\d+\+?/g;
const SERIAL_OR_COUNT = /^(?:(?!9[67]\d)[1-9]\d{0,3}|\+ ?\d)$/;
const DATE = /^(?:\d{1,2}[-./]\d{1,2}[-./]\d{4}|(?:14|19|20)\d\d[-./]\d{1,2}[-./]\d{1,2})(?!\d)/;
export const SCIENTIFIC = /^\+?(\d)(?:[.,٫](\d+))? ?e ?\+?(\d{1,3})$/i;

/** Whether a cell holds phones and little else, real or mistyped. */
export function looksLikePhone(cell: string): boolean {
  if (!/\p{Nd}/u.test(cell)) return false;
  const text = latinDigits(cell);
  if (SCIENTIFIC.test(text)) return true;
  const digits = text.replace(/\D/g, "").length;
  return digits >= MIN_DIGITS && !DATE.test(text) && text.replace(/\P{L}/gu, "").length < 3;
}

/** Whether there is a run of digits as long as a phone anywhere in the text. */
export function mentionsPhone(text: string): boolean {
  if (!/\p{Nd}/u.test(text)) return false;
  if (/\d{7}/.test(text)) return true;
  const digits = latinDigits(text);
  return SCIENTIFIC.test(digits) || runsIn(digits).length > 0;
}

function runsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(DIGIT_RUN)].filter(
    ([run]) => run.replace(/\D/g, "").length >= MIN_DIGITS && !DATE.test(run),
  );
}

/** Where a line has phones, real or mistyped, apart from a serial number or a count beside them. */
export function findPhones(line: string, region: Region): Span[] {
  const text = latinDigits(line);
  return runsIn(text).flatMap((run) => {
    const groups = [...run[0].matchAll(DIGIT_GROUP)].map((group) => ({
      start: run.index + group.index,
      end: run.index + group.index + group[0].length,
    }));
    const found =
      groups.length > 1 && !readReversed(run[0], region) ? phonesAmong(text, groups, region) : [];
    return found.length > 0 ? found : { start: run.index, end: run.index + run[0].length };
  });
}

/** Right-to-left text may store "055 000 0671" as it shows it: "0671 000 055". Gives E.164. */
export function readReversed(written: string, region: Region): string | undefined {
  if (!/^\d{2,4}(?:[ -]\d{2,4}){1,3}[ -](?:0[1-9]\d{1,2}|(?:00)?9[67]\d)$/.test(written))
    return undefined;
  const phone = readPhone(written.split(/[ -]/).reverse().join(""), region);
  return phone?.mobile ? phone.e164 : undefined;
}

function phonesAmong(text: string, groups: Span[], region: Region): Span[] {
  const found: Span[] = [];
  for (const [at, { start }] of groups.entries()) {
    const rest = groups.slice(at, at + MAX_DIGITS);
    if (start < (found.at(-1)?.end ?? 0) || startsWithSerial(text, rest, region)) continue;
    const longest = longestPhone(text, rest, region);
    if (longest) found.push(longest);
    // What follows a country code is never a local number.
    else if (/^\(?(?:\+|00|9[67]\d\b)/.test(text.slice(start, start + 5))) break;
  }
  return found;
}

function longestPhone(text: string, groups: Span[], region: Region): (Span & Phone) | undefined {
  const start = groups[0]?.start ?? 0;
  for (const { end } of groups.toReversed()) {
    const written = text.slice(start, end);
    const digits = written.replace(/\D/g, "").length;
    const phone = digits >= MIN_DIGITS && digits <= MAX_DIGITS && readPhone(written, region);
    if (phone) return { start, end, ...phone };
  }
  return undefined;
}

/** In "213 0551234567" 213 is the line's number, although it is also Algeria's code. */
function startsWithSerial(text: string, [first, ...rest]: Span[], region: Region): boolean {
  if (!first || !SERIAL_OR_COUNT.test(text.slice(first.start, first.end))) return false;
  const next = longestPhone(text, rest, region);
  if (!next?.mobile) return false;
  const isPlainlyLocal = text[next.start] === "0" && text[first.start] !== "+";
  return isPlainlyLocal || !readPhone(text.slice(first.start, next.end), region)?.mobile;
}
