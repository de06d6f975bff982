import { latinDigits } from "#shared/basics/arabic";
import type { Region } from "#shared/basics/phones";
import { hasLetters } from "./cells.ts";
import { findPhones } from "./find-phones.ts";
import { type Entry, LABEL, readEntry } from "./read-entry.ts";

const ROUNDED = /\d(?:[.,٫]\d+)?e\+\d+/i;
/** Too short to be a phone, yet plainly meant as one, so it must not end up in the name. */
const CUT_SHORT = /(?<!\d)[+0]\d{3,}/;
const O_FOR_ZERO = /(?<![a-z\d])[o\d]{9,14}(?![a-z\d])/gi;
const JOINER = /^[\s\p{P}|]*(?:و|[أا]و|or|and)?[\s\p{P}|]*$/iu;

/** The guests in one line: usually one, with the name before or after the phone. */
export function readLine(written: string, region: Region): Entry[] {
  const line = written.replace(O_FOR_ZERO, (phone) => phone.replace(/o/gi, "0"));
  const spans = phoneSpans(line, region);

  // Texts and phones alternate. Phones with no name between them are one guest's.
  const texts = [line.slice(0, spans[0]?.start)];
  const phones: string[] = [];
  let isSameGuest = false;
  for (const [index, { start, end }] of spans.entries()) {
    const label = /(?:فاكس|fax)[\s:]*$/i.test(line.slice(Math.max(0, start - 10), start))
      ? "Fax "
      : "";
    phones.push(`${isSameGuest ? `${phones.pop()}\n` : ""}${label}${line.slice(start, end)}`);
    const after = line.slice(end, spans[index + 1]?.start);
    isSameGuest =
      index + 1 < spans.length && JOINER.test(after.replace(/فاكس|fax/i, "").replace(LABEL, ""));
    if (!isSameGuest) texts.push(after);
  }
  if (phones.length <= 1) return [readEntry(texts[0] ?? "", phones[0] ?? "", texts[1] ?? "")];

  if (!hasLetters(texts[0] ?? "")) {
    return phones.map((phone, index) => readEntry("", phone, texts[index + 1] ?? ""));
  }
  // The text between two phones is the first guest's count, then the second guest's name.
  const parts = texts.map(
    (text) => /^([^,،;؛|]*[,،;؛|](?=.*\p{L})|\P{L}*)(.*)$/su.exec(text) ?? [],
  );
  return phones.map((phone, index) =>
    readEntry(
      (index === 0 ? texts[0] : parts[index]?.[2]) ?? "",
      phone,
      (index + 1 === phones.length ? texts[index + 1] : parts[index + 1]?.[1]) ?? "",
    ),
  );
}

function phoneSpans(line: string, region: Region): { start: number; end: number }[] {
  const digits = latinDigits(line);
  const rounded = ROUNDED.exec(digits);
  const spans = rounded ? [] : findPhones(line, region);
  const damaged = rounded ?? (spans.length === 0 && CUT_SHORT.exec(digits));
  return damaged ? [{ start: damaged.index, end: damaged.index + damaged[0].length }] : spans;
}
