import { latinDigits } from "../../../shared/arabic.ts";
import { type Phone, type Region, readPhone } from "../../../shared/phones.ts";

/** A stretch of text that was meant as a phone. `phone` is null when it is no real number. */
export interface FoundPhone {
  start: number;
  end: number;
  phone: Phone | null;
}

const FEWEST_DIGITS = 7;
const MOST_DIGITS = 18;
const DIGIT_RUN =
  /(?:\(?\+ ?)?\(?\d+(?:[^\S\t\n]{0,2}[-.()\u2010-\u2015]{0,2}[^\S\t\n]{0,2}\d+)*(?:\+(?! ?\d))?/g;
const DATE = /^(?:\d{1,2}[-./]\d{1,2}[-./]\d{4}|(?:14|19|20)\d\d[-./]\d{1,2}[-./]\d{1,2})(?!\d)/;
export const SCIENTIFIC = /^\+?(\d)(?:[.,٫](\d+))? ?e ?\+?(\d{1,3})$/i;

/** Whether a cell holds phones and little else, real or mistyped. */
export function looksLikePhone(cell: string): boolean {
  const text = latinDigits(cell);
  if (SCIENTIFIC.test(text)) return true;
  const digits = text.replace(/\D/g, "").length;
  return digits >= FEWEST_DIGITS && !DATE.test(text) && text.replace(/\P{L}/gu, "").length < 3;
}

/** Whether there is a run of digits as long as a phone anywhere in the text. */
export function mentionsPhone(text: string): boolean {
  const digits = latinDigits(text);
  return SCIENTIFIC.test(digits) || runsIn(digits).length > 0;
}

function runsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(DIGIT_RUN)].filter(
    ([run]) => run.replace(/\D/g, "").length >= FEWEST_DIGITS && !DATE.test(run),
  );
}

/** The phones in a line, apart from any serial number or count that stands right beside them. */
export function findPhones(line: string, region: Region): FoundPhone[] {
  const text = latinDigits(line);
  return runsIn(text).flatMap((run) => {
    const groups = [...run[0].matchAll(/(?:\(?\+ ?)?\(?\d+\+?/g)].map((group) => ({
      start: run.index + group.index,
      end: run.index + group.index + group[0].length,
    }));
    const found: FoundPhone[] = [];
    for (let first = 0; first < groups.length; first++) {
      const from = groups[first]?.start ?? 0;
      if (from < (found.at(-1)?.end ?? 0) || isSerial(text, groups.slice(first), region)) continue;
      const longest = longestPhone(text, groups.slice(first), region);
      if (longest) found.push(longest);
      // What follows a country code is never a local number.
      else if (/^\(?(?:\+|00|9[67]\d\b)/.test(text.slice(from, from + 5))) break;
    }
    return found.length > 0
      ? found
      : { start: run.index, end: run.index + run[0].length, phone: null };
  });
}

type Span = Omit<FoundPhone, "phone">;

function longestPhone(text: string, groups: Span[], region: Region): FoundPhone | undefined {
  const start = groups[0]?.start ?? 0;
  for (const { end } of groups.slice(0, MOST_DIGITS).reverse()) {
    const written = text.slice(start, end);
    const digits = written.replace(/\D/g, "").length;
    const phone = digits >= FEWEST_DIGITS && digits <= MOST_DIGITS && readPhone(written, region);
    if (phone) return { start, end, phone };
  }
  return undefined;
}

/** In "213 0551234567" the first number counts the lines, though Algeria has it for a code. */
function isSerial(text: string, [first, ...rest]: Span[], region: Region): boolean {
  if (!first || !/^(?!9[67]\d)[1-9]\d{0,3}$/.test(text.slice(first.start, first.end))) return false;
  const next = longestPhone(text, rest, region);
  if (!next?.phone?.mobile) return false;
  return text[next.start] === "0" || !readPhone(text.slice(first.start, next.end), region)?.mobile;
}
