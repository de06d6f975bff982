import type { Language, MessageKind } from "../../basics/domain.ts";
import { isolatePhones, withoutPhoneMarks } from "../../basics/isolate-phones.ts";
import { PHRASES } from "../../message/phrases.ts";
import { termsThatFit } from "../../wedding/house-rules.ts";
import { countParts } from "./count-parts.ts";
import { SMS_PHRASES, type SmsPhrase } from "./phrases.ts";

export const MAX_SMS_PARTS = 3;

type Values = Record<string, string | undefined>;

/** A message as the outbox holds it, with the text that WhatsApp would carry. */
interface Content {
  kind: MessageKind;
  language: Language;
  fields: Values;
  text: string;
}

export interface Sms {
  text: string;
  parts: number;
}

/** For each kind, the phrases to try in turn. The first that has its values and fits is used. */
const CHOICES: Record<MessageKind, SmsPhrase[]> = {
  invitation: ["invitation", "invitationLink"],
  test: ["invitation", "invitationLink"],
  nudge: ["nudge", "invitationLink"],
  pass: ["pass", "invitationLink"],
  reminder: ["reminder", "invitationLink"],
  change: ["change", "invitationLink"],
  cancellation: ["cancellation", "wordsAndLink"],
  thanks: ["thanks", "wordsAndLink"],
  custom: ["custom", "wordsAndLink"],
  code: ["code", "wordsAndLink"],
  welcome: ["welcome", "code", "wordsAndLink"],
  notice: ["wordsAndLink"],
  // An answer's own words carry on a chat, and may ask for a reply.
  answer: ["invitationLink", "link", "received"],
};

const PLACE = /\{(\w+)\}/g;
const LINK = /https?:\/\/\S+/g;
/** A message that an earlier release queued may still be waiting. */
const EARLIER_STOP = /لإيقاف الرسائل أرسلوا: إيقاف|To stop these messages, reply: stop/;
const KEPT_WHOLE = ["link", "code", "date", "time"];
/** A name cut shorter than this says nothing, so a shorter phrase is tried instead. */
const SHORTEST_VALUE = 10;
const LONGEST_SMS = MAX_SMS_PARTS * 153;

const graphemes = new Intl.Segmenter();

/** The SMS that carries a message: three parts at most, with its link and its code whole. */
export function composeSms(content: Content): Sms {
  const { kind, language, fields } = content;
  const values = valuesOf(content);
  const postponed = kind === "change" && !fields.date;
  const choices: SmsPhrase[] = postponed ? ["postponement", "wordsAndLink"] : CHOICES[kind];
  for (const choice of [...choices, "link", "words"] as const) {
    const sms = fit(SMS_PHRASES[choice][language], values);
    if (sms) return addTerms(sms, fields.terms);
  }
  return { text: "", parts: 0 };
}

/** Seats, rules and the contact phone take what room is left, above the link and the line that leads to it. */
function addTerms(sms: Sms, terms?: string): Sms {
  const lines = sms.text.split("\n");
  const textWith = (some: string[]): string =>
    markPhones(lines.toSpliced(-2, 0, ...some).join("\n"));
  const taken = termsThatFit(terms, (some) => countParts(textWith(some)) <= MAX_SMS_PARTS);
  const text = textWith(taken);
  return { text, parts: countParts(text) };
}

/** Marks would take a text out of the GSM alphabet, which Arabic has already left. */
function markPhones(text: string): string {
  return /\p{Script=Arabic}/u.test(text) ? isolatePhones(text) : text;
}

function valuesOf({ language, fields, text }: Content): Values {
  const link = fields.link ?? text.match(LINK)?.at(-1);
  const { answerByReply, stop } = PHRASES[language];
  // What follows the offer to reply is only the signature.
  const plain = text.replaceAll("\u200b", "").replace(EARLIER_STOP, stop);
  const [body = ""] = plain.replace(answerByReply, stop).split(stop);
  const words = (link ? body.replaceAll(link, "") : body).replace(/\*(\S[^*\n]*)\*/g, "$1");
  const lines = Object.entries(fields).map(([name, value]) => [name, value?.replace(/\s+/g, " ")]);
  return { ...Object.fromEntries(lines), link, words: words.replace(/\s*\n\s*/g, "\n").trim() };
}

/** Cuts the longest values first, and no more than it must. */
function fit(phrase: string, values: Values): Sms | null {
  const used = [...phrase.matchAll(PLACE)].map(([, name = ""]) => values[name] ?? "");
  if (!used.every(Boolean)) return null;
  const longest = Math.max(SHORTEST_VALUE, ...used.map((value) => value.length));
  for (let limit = Math.min(longest, LONGEST_SMS); limit >= SHORTEST_VALUE; limit--) {
    const filled = phrase.replace(PLACE, (_, name: string) => {
      const value = withoutPhoneMarks(values[name] ?? "");
      return KEPT_WHOLE.includes(name) ? value : shorten(value, limit);
    });
    const text = markPhones(filled);
    const parts = countParts(text);
    if (parts <= MAX_SMS_PARTS) return { text, parts };
  }
  return null;
}

/** Ends at a whole word where it can. Full stops mark the cut, as "…" is not in the GSM alphabet. */
function shorten(value: string, limit: number): string {
  if (value.length <= limit) return value;
  const room = limit - "..".length;
  const lastGap = value.slice(0, room + 1).search(/\s\S*$/);
  const end = lastGap > 0 ? lastGap : graphemes.segment(value).containing(room)?.index;
  return `${value.slice(0, end)}..`;
}
