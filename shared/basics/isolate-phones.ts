import { latinDigits } from "./arabic.ts";

const [OPEN, CLOSE, LEFT_TO_RIGHT] = ["\u2066", "\u2069", "\u200e"];
const DIGIT = "[0-9٠-٩۰-۹]";
const HAS_DIGIT = new RegExp(DIGIT);
const SHORTEST_PHONE = 7;

const ISOLATED = `${OPEN}[^${CLOSE}]*${CLOSE}`;
/** A link, with or without its scheme, or an email address. */
const ADDRESS = "(?:https?://|[a-z0-9][.@][a-z]{2})\\S*";
const GROUPS = `(?:\\(?\\+ ?|\\((?=${DIGIT}+\\)))?${DIGIT}+(?:(?:\\)? \\(?|\\)|[-.–\u00a0])${DIGIT}+)*`;
const ADDRESS_OR_NUMBER = new RegExp(
  `${ISOLATED}|${ADDRESS}|(?<![a-z]|${DIGIT}[:/]?|\\+)(${GROUPS})(?!${DIGIT}|[a-z@]|[:/]${DIGIT}|\\.[a-z])`,
  "gi",
);

const DATE = /^(?:\d\d?[-. ]\d\d?[-. ](?:14|20)\d\d|(?:14|20)\d\d[-. ]\d\d?[-. ]\d\d?)(?!\d)/;
const YEARS = /^(?:14|20)\d\d[-– ](?:14|20)\d\d$/;

/** Unbroken digits keep their order by themselves, and a date or a list of numbers reads from the right. */
function needsIsolating(number: string): boolean {
  const written = latinDigits(number);
  if (written.replace(/\D/g, "").length < SHORTEST_PHONE || /^\d+$/.test(written)) return false;
  if (DATE.test(written) || YEARS.test(written)) return false;
  return /^[+(0]|\d{3}|^\d\d(?:\D\d\d){3}$/.test(written);
}

/**
 * Wraps each phone in invisible marks that keep it left to right. Without them, «055 000 0599» shows
 * its groups reversed in Arabic text. It is for text about to be shown, and never for what is edited
 * or compared. Links and English text are left as they are, and a second call changes nothing.
 */
export function isolatePhones(text: string): string {
  if (!HAS_DIGIT.test(text)) return text;
  if (/[a-z]/i.test(text) && !/\p{Script=Arabic}/u.test(text)) return text;
  return text.replace(ADDRESS_OR_NUMBER, (match, number?: string) => {
    if (!number || !needsIsolating(number)) return match;
    // Groups of Arabic digits run from the right even inside an isolate, unless a mark parts them.
    return `${OPEN}${number.replace(/[٠-٩](?=[^٠-٩])/g, `$&${LEFT_TO_RIGHT}`)}${CLOSE}`;
  });
}

/** For text that is about to be cut, which could part a mark from its pair. */
export function withoutPhoneMarks(text: string): string {
  return text.replace(/[\u2066\u2069\u200e]/g, "");
}
