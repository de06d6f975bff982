import { latinDigits } from "#shared/basics/arabic";
import type { Region } from "#shared/basics/phones";
import { hasLetters } from "./cells.ts";
import { findPhones } from "./find-phones.ts";
import { bareName, isGroupName } from "./list-words.ts";

/** A guest read from a line of free text. Each part is still text, and may be empty. */
export interface Entry {
  name: string;
  phone: string;
  seats: string;
  group: string;
  note: string;
}

const ROUNDED = /\d(?:[.,٫]\d+)?e\+\d+/i;
/** Too short to be a phone, yet plainly meant as one, so it must not end up in the name. */
const CUT_SHORT = /(?<!\d)[+0]\d{3,}/;
const LABEL =
  /(?<![\p{L}\d])(?:(?:ال)?[اإ]سم|name)\s*[:：]|(?<![\p{L}\d])(?:رقم )?(?:(?:ال)?(?:جوال|هاتف|رقم|موبايل|تلفون|واتس(?:اب)?)|رقمها?|جوالها?|mobile|phone|tel|whatsapp)\s*(?::|$)|(?:https?:\/\/)?wa\.me\/$/giu;
const JOINER = /^[\s\p{P}|]*(?:و|[أا]و|or|and)?[\s\p{P}|]*$/iu;
const SEPARATOR = /\s[-–—/]+\s|[\t|,،;؛:]/;

const N = String.raw`\p{Nd}{1,2}`;
const COMPANIONS = String.raw`(?:ال)?مرافق\p{L}*|companions?`;
const PEOPLE = String.raw`[أا]شخاص|شخص\p{L}*|[أا]فراد|مقاعد|مقعد\p{L}*|كروت|بطاقات|seats?|people|persons?|guests?|pax`;
/** The ways of writing a count. The first that matches is taken. */
const COUNTS = [
  String.raw`(?:\+|مع|ومعها?|و)?\s*${N}\s*(?:${COMPANIONS})`,
  String.raw`(?:عدد )?(?:${COMPANIONS})\s*:?\s*${N}`,
  String.raw`(?:\+|مع |ومعها? |و)\s*(?:${COMPANIONS})`,
  String.raw`(?:(?:ال)?عدد\s*:?\s*)?${N}\s*(?:${PEOPLE})`,
  String.raw`(?:(?:ال)?عدد(?: ال(?:${PEOPLE}))?|(?:ال)?مقاعد|seats|x|×)\s*:?\s*${N}`,
  String.raw`\+\s*${N}|${N}\+`,
  "(?:شخص|مقعد)(?:ين|ان)|(?:شخص|مقعد) واحد",
  String.raw`(?<=[(\[]\s*)${N}(?=\s*[)\]])`,
  String.raw`(?<=^|[\s,،;|:=-])${N}(?=\s*(?:$|[\t,،;|]|- ))`,
].map((form) => new RegExp(String.raw`(?<![\p{L}\p{Nd}])(?:${form})(?![\p{L}\p{Nd}])`, "iu"));
const TABLE = /(?:ال)?طاول[ةه]\s*(?:رقم)?\s*\p{Nd}+|table\s*\p{Nd}+/iu;

/** The guests in one line: usually one, with the name before or after the phone. */
export function readLine(line: string, region: Region): Entry[] {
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
  if (phones.length <= 1) return [toEntry(texts[0] ?? "", phones[0] ?? "", texts[1] ?? "")];

  if (!hasLetters(texts[0] ?? "")) {
    return phones.map((phone, index) => toEntry("", phone, texts[index + 1] ?? ""));
  }
  // The text between two phones is the first guest's count, then the second guest's name.
  const parts = texts.map(
    (text) => /^([^,،;؛|]*[,،;؛|](?=.*\p{L})|\P{L}*)(.*)$/su.exec(text) ?? [],
  );
  return phones.map((phone, index) =>
    toEntry(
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

function toEntry(before: string, phone: string, after: string): Entry {
  const lead = bareName(before.replace(LABEL, "\t").replaceAll("\t", " | ")).replace(
    /^\p{Nd}+(?:\s|$)/u,
    "",
  );
  let text = `${lead}\t${after.replace(LABEL, "\t")}`;
  const take = (pattern: RegExp | undefined): string => {
    const found = pattern?.exec(text)?.[0] ?? "";
    if (found) text = text.replace(pattern ?? "", "\t").replace(/[([]\s*[)\]]/, "\t");
    return found.trim();
  };
  const table = take(TABLE);
  const count = take(COUNTS.find((pattern) => pattern.test(text)));
  const isCompanions = /مرافق|companion/i.test(count);
  const companions = /\p{Nd}+/u.exec(count)?.[0] ?? (/(?:ين|ان)$/.test(count) ? "2" : "1");

  const [name = "", ...rest] = text
    .split(SEPARATOR)
    .map((part) => bareName(part.replace(/[([<]\s*$|^\s*[)\]>]/g, "")))
    .filter(hasLetters);
  const group = rest.find(isGroupName) ?? "";
  const note = [...rest.filter((part) => part !== group), table].filter(Boolean).join("، ");
  return { name, phone, seats: isCompanions ? `+${companions}` : count, group, note };
}
