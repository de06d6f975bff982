/** `one` and `two` stand alone, as Arabic says them; the other forms follow the number. */
export interface Noun {
  one: string;
  two: string;
  few: string;
  many: string;
  other: string;
}

const rules = new Intl.PluralRules("ar");
/** Asking the rules is slow, and nearly every count is small. */
const SMALL_FORMS = Array.from({ length: 20 }, (_, count) => rules.select(count));
const numbers = new Intl.NumberFormat("en");

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** Counts in Arabic: مقعد واحد، مقعدان، 3 مقاعد، 11 مقعدًا، 100 مقعد. */
export function countOf(count: number, noun: Noun): string {
  const form = SMALL_FORMS[count] ?? rules.select(count);
  if (form === "one" || form === "two") return noun[form];
  return `${formatNumber(count)} ${noun[form === "zero" ? "other" : form]}`;
}

function noun(one: string, two: string, few: string, many: string, other: string): Noun {
  return { one, two, few, many, other };
}

export const GUESTS = noun("مدعو واحد", "مدعوّان", "مدعوين", "مدعوًّا", "مدعو");
export const SEATS = noun("مقعد واحد", "مقعدان", "مقاعد", "مقعدًا", "مقعد");
export const PEOPLE = noun("شخص واحد", "شخصان", "أشخاص", "شخصًا", "شخص");
export const INVITATIONS = noun("دعوة واحدة", "دعوتان", "دعوات", "دعوة", "دعوة");
export const MESSAGES = noun("رسالة واحدة", "رسالتان", "رسائل", "رسالة", "رسالة");
export const DAYS = noun("يوم واحد", "يومان", "أيام", "يومًا", "يوم");
export const MINUTES = noun("دقيقة واحدة", "دقيقتان", "دقائق", "دقيقة", "دقيقة");
