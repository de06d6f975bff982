import { readCount } from "./read-count.ts";

const DIGITS = String.raw`\p{Nd}{1,2}`;
const SPELLED =
  "واحد[ةه]?|وحد[ةه]|[اإ]ثن(?:ين|ان|تين|تان)|ثنتين|(?:ثلاث|[أا]ربع|خمس|ست|سبع|ثماني?|تسع|عشر)[ةه]?|one|two|three|four|five|six";
const N = `(?:${DIGITS}|${SPELLED})`;
const WITH = String.raw`(?:\+|و?مع(?:ا?ها?)? |و|with |plus |and )\s*`;
const COMPANIONS = String.raw`(?:ال)?مرافق\p{L}*|companions?`;
const CHILDREN =
  "(?:من )?(?:بنات|[أا]ولاد|[أا]طفال|عيال|[أا]بناء|[أا]خوات|خوات)(?:ها?)?|kids|children";
const TWO_CHILDREN = "(?:بنت|ولد|طفل|طفلت|[أا]خت)ين(?:ها?)?|(?:ا?بنت|ولد|[أا]خت)يها?";
const UNITS = String.raw`[أا]شخاص|شخص\p{L}*|[أا]فراد|[أا]نفار|نفر|مقاعد|مقعد\p{L}*|كراسي|كرو?ت|بطاقات|بطايق|بطاق[ةه]|دعوات|دعو[ةه]|تذاكر|ضيوف|seats?|people|persons?|guests?|pax|cards?|tickets?`;
const TWO_UNITS = "(?:شخص|مقعد|كرت|بطاقت|دعوت|تذكرت|نفر|كرسي)(?:ين|ان)|فردين";
/** A number after one of these is an address or a class, and stays where it was written. */
const NUMBERED =
  "شق[ةه]|في?لا|فل[ةه]|دور|بيت|منزل|عمار[ةه]|مبنى|حي|شارع|مخرج|قطع[ةه]|مكتب|غرف[ةه]|فصل|صف|دفع[ةه]|فرع|جوال|رقم|عمرها?|ساع[ةه]|flat|apt|villa|room|floor|block|class";

type Form = "companions" | "party" | "bare";

/** The ways of writing a count. The first that matches is taken. */
const FORMS = (
  [
    ["companions", String.raw`(?:${WITH})?${N}\s*(?:${COMPANIONS})`],
    ["companions", String.raw`(?:${WITH}|عدد )?(?:${COMPANIONS})\s*:?\s*${N}`],
    ["party", String.raw`(?:(?:ال)?عدد|total)\s*:?\s*${N}(?:\s*(?:${UNITS}))?`],
    ["companions", String.raw`(?<!\p{Nd}\s*)${WITH}${N}\s*(?:${CHILDREN}|${UNITS})`],
    ["party", String.raw`${N}\s*(?:${UNITS})`],
    [
      "party",
      String.raw`(?:عدد )?(?:(?:ال)?(?:مقاعد|كروت|بطاقات|[أا]شخاص|[أا]فراد)|عددهم|party of|seats|x|×|\*)\s*:?\s*${DIGITS}`,
    ],
    ["companions", `${WITH}(?:${COMPANIONS}|${TWO_CHILDREN}|${TWO_UNITS})`],
    ["party", `${TWO_UNITS}|(?:${UNITS}) (?:واحد[ةه]?|وحد[ةه])|لوحدها?|لحالها?`],
    ["party", String.raw`${DIGITS} ?\+ ?${DIGITS}`],
    [
      "companions",
      String.raw`\+\s*${DIGITS}|${DIGITS}\+|plus ${N}|و?مع(?:ا?ها?)? ${N}(?!\s*\p{L})`,
    ],
    ["party", String.raw`(?<=[(\[]\s*)${N}(?=\s*[)\]])`],
    ["party", String.raw`(?<=\t[ -]*)(?:${SPELLED})(?=\s*$)`],
    [
      "bare",
      String.raw`(?<=^|[\s,،;|:=/-])(?<!\p{Nd}[:/-])(?<!(?:^|\s)(?:ال)?(?:${NUMBERED}) +)${DIGITS}(?=\s*(?:$|[\t,،;|(]|[-/] ))`,
    ],
  ] satisfies [Form, string][]
).map(([form, pattern]) => ({
  form,
  pattern: new RegExp(String.raw`(?<![\p{L}\p{Nd}])(?:${pattern})(?![\p{L}\p{Nd}])`, "iu"),
}));

const NUMBER = new RegExp(
  String.raw`\p{Nd}+(?: ?\+ ?\p{Nd}+)?|(?<![^\s+و])(?:${SPELLED})(?!\p{L})`,
  "iu",
);
/** Most text has no count, and this says so sooner than the forms do. */
const MAY_COUNT = new RegExp(
  `[0-9٠-٩۰-۹]|${SPELLED}|مرافق|companion|${TWO_CHILDREN}|${TWO_UNITS}|لوحده|لحاله`,
  "i",
);

export interface Count {
  /** As a cell of seats would have it: "3", or "+2" for companions. */
  seats: string;
  /** A number with no word or bracket to say what it counts. */
  isBare: boolean;
  /** The text on each side of it. */
  before: string;
  after: string;
}

/** The count of seats among other words, if there is one. */
export function takeCount(text: string): Count | undefined {
  if (!MAY_COUNT.test(text)) return undefined;
  for (const { form, pattern } of FORMS) {
    const found = pattern.exec(text);
    if (!found) continue;
    const number = NUMBER.exec(found[0])?.[0];
    const count = number ? readCount(number) : /(?:ين|ان|يه|ينه)ا?$/.test(found[0]) ? 2 : 1;
    return {
      seats: form === "companions" ? `+${count}` : String(count),
      isBare: form === "bare",
      before: text.slice(0, found.index).replace(/[([]\s*$/, ""),
      after: text.slice(found.index + found[0].length).replace(/^\s*[)\]]/, ""),
    };
  }
  return undefined;
}

const STARTS_WITH_COUNT = new RegExp(
  String.raw`^[\s(]*${DIGITS}\s*(?:${UNITS}|${COMPANIONS})(?!\p{L})`,
  "iu",
);

/** Tells "3 أشخاص" from a line's number and a name. */
export function startsWithCount(text: string): boolean {
  return STARTS_WITH_COUNT.test(text);
}

/** Whether a phone has a count after it that has no word: "+1", "x3" or "(2)". */
export function endsInCount(text: string): boolean {
  return /[\d٠-٩] *(?:[x×*+] ?[\d٠-٩]{1,2}|\([\d٠-٩]{1,2}\))$/i.test(text);
}
