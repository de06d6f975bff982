import { foldText } from "../basics/arabic.ts";
import { formatDate } from "../basics/dates.ts";
import type { Language } from "../basics/domain.ts";
import { textIn, type WithEnglish } from "./english-forms.ts";
import { rulesIn } from "./house-rules.ts";
import {
  coupleLine,
  type InvitingSentence,
  invitingSentence,
  isMarriage,
  occasionFrom,
  withoutTitle,
} from "./inviting-sentence.ts";
import { type InvitationWords, NO_WORDS, type WordParts } from "./word-parts.ts";
import { BASMALA, CLOSING_PRESETS, OPENINGS, STEP_PRESETS } from "./word-presets.ts";

/** An event as one guest sees it: in their section, and from their inviter. */
export interface WordedEvent extends WithEnglish {
  sender: string;
  occasion: string;
  venue: string;
  sectionName?: string | null;
  rules?: string[];
  words?: InvitationWords;
  /** Null while it has no date, when a programme would promise too much. */
  startsAt?: Date | string | null;
}

/** What names an event wherever it is mentioned. */
export interface EventNames {
  occasion: string;
  venue: string;
  sender: string;
  sectionName: string;
}

/** All that an invitation says but its date and its guest. An absent part is empty or null. */
export interface InvitationText extends InvitingSentence, EventNames {
  basmala: string;
  /** A verse comes in its brackets and with its source, and must never be cut short. */
  opening: { text: string; source: string } | null;
  programme: { label: string; time: string }[];
  rules: string[];
  closing: string;
  /** The sender, unless the families already name them. */
  signature: string;
}

/** The one source of an invitation's words, for the card, the page, the pass and the message. */
export function wordsFor(event: WordedEvent, language: Language): InvitationText {
  const parts = partsIn(event, language);
  const names = namesFor(event, language);
  const sentence = invitingSentence(parts, language);
  const opening = parts.opening && OPENINGS[parts.opening];
  return {
    basmala: parts.basmala ? BASMALA[language] : "",
    opening: opening && { text: opening.text[language], source: opening.source?.[language] ?? "" },
    ...sentence,
    ...names,
    programme: (event.startsAt === null ? [] : parts.programme).map(({ label, time }) => ({
      label: textIn(event, label, language, STEP_PRESETS),
      time: time && clockTime(time, language),
    })),
    rules: rulesIn(event, language),
    closing: textIn(event, parts.closing, language, CLOSING_PRESETS),
    signature: sentence.families.includes(names.sender) ? "" : names.sender,
  };
}

export function namesFor(event: WordedEvent, language: Language): EventNames {
  return {
    occasion: occasionFor(event, language),
    venue: textIn(event, event.venue, language),
    sender: textIn(event, event.sender, language),
    sectionName: textIn(event, event.sectionName ?? "", language),
  };
}

/** The host's own title for an event, for the door and for paper. It hides a bride as the occasion does. */
export function shownTitle(event: WordedEvent & { title: string }): string {
  return occasionFor({ ...event, occasion: event.title }, "ar");
}

/** From the families to the couple or the occasion, as running text with no full stop. */
export function sentenceOf(text: InvitationText, language: Language): string {
  const { lead, families, invite, couple, occasion } = text;
  const hosts = families.join(language === "ar" ? " و" : " and ");
  return [lead, hosts, invite, couple ? coupleLine(couple) : occasion].filter(Boolean).join(" ");
}

/** Kept, because formatting is slow and every visit to a page asks. A day has only 1,440 minutes. */
const clockTimes = new Map<string, string>();

function clockTime(time: string, language: Language): string {
  const key = `${time} ${language}`;
  const text = clockTimes.get(key) ?? formatDate(`2000-01-01T${time}:00Z`, "time", "UTC", language);
  clockTimes.set(key, text);
  return text;
}

/** The host's own words, unless they name a bride whose name these guests are not to see. */
function occasionFor(event: WordedEvent, language: Language): string {
  const occasion = textIn(event, event.occasion, language);
  const { bride, brideStyle, celebration } = { ...NO_WORDS, ...event.words };
  if (!bride || brideStyle === "name" || !isMarriage(celebration)) return occasion;
  const namesHer =
    mentions(event.occasion, bride) || mentions(occasion, textIn(event, bride, "en"));
  return namesHer ? occasionFrom(partsIn(event, language), language) : occasion;
}

/** Whether a text has someone's first name as a word, alone or after «و», «ب» or «ل». */
function mentions(text: string, name: string): boolean {
  const wordsOf = (some: string): string[] => foldText(some).match(/\p{L}+/gu) ?? [];
  const first = wordsOf(withoutTitle(name)).find((word) => word.length > 1);
  if (!first) return false;
  // «ل» and «العنود» make «للعنود».
  const forms = [first, `ب${first}`, `ل${first}`, first.replace(/^ال/, "لل")];
  return wordsOf(text).some((word) => forms.some((form) => [form, `و${form}`].includes(word)));
}

function partsIn(event: WordedEvent, language: Language): WordParts {
  const parts = { ...NO_WORDS, ...event.words };
  for (const name of ["firstFamily", "secondFamily", "groom", "bride", "child"] as const) {
    parts[name] = textIn(event, parts[name], language);
  }
  return parts;
}
