import type { Language } from "../basics/domain.ts";
import { countOf, SEATS } from "../basics/plural.ts";
import { textIn, type WithEnglish } from "./english-forms.ts";
import type { Presets } from "./presets.ts";

/** With all of them at full length, a pass's text still fits under its picture on WhatsApp. */
export const RULE_LIMITS = { count: 6, length: 80 } as const;

export const RULE_PRESETS: Presets = new Map([
  ["نعتذر عن استقبال الأطفال", "No children, please"],
  ["يُمنع التصوير", "No photography, please"],
  ["يُمنع دخول جوالات الكاميرا", "No camera phones, please"],
  ["الدعوة شخصية", "This invitation is personal"],
]);

const TERM_LABELS = {
  ar: { seats: "مقاعدكم:", contact: "للاستفسار:" },
  en: { seats: "Reserved for you:", contact: "Questions:" },
} satisfies Record<Language, object>;

export interface HouseRules extends WithEnglish {
  rules?: string[];
  contactPhone?: string;
  showSeats?: boolean;
}

/** One thing that an invitation says beside its time and place. */
export interface Term {
  about: "seats" | "rule" | "contact";
  text: string;
}

export function seatsIn(language: Language, count: number): string {
  if (language === "ar") return countOf(count, SEATS);
  return count === 1 ? "1 seat" : `${count} seats`;
}

export function rulesIn(event: HouseRules, language: Language): string[] {
  return (event.rules ?? []).map((rule) => textIn(event, rule, language, RULE_PRESETS));
}

/** The guest's seats, the rules and the contact phone, as far as the host has set them. */
export function termsOf(event: HouseRules, language: Language, seats?: number): Term[] {
  const labels = TERM_LABELS[language];
  const terms = rulesIn(event, language).map((text): Term => ({ about: "rule", text }));
  if (event.showSeats && seats) {
    terms.unshift({ about: "seats", text: `${labels.seats} ${seatsIn(language, seats)}` });
  }
  if (event.contactPhone) {
    terms.push({ about: "contact", text: `${labels.contact} ${event.contactPhone}` });
  }
  return terms;
}

const SIGNS: Record<Term["about"], string> = { seats: "👥", rule: "▫️", contact: "📞" };

/** As lines of a WhatsApp message. */
export function termLines(terms: Term[]): string[] {
  return terms.map(({ about, text }) => `${SIGNS[about]} ${text}`);
}

/** As a message's fields: one term to a line, for a channel that takes as many as it has room for. */
export function termFields(terms: Term[]): { terms?: string } {
  return terms.length > 0 ? { terms: terms.map(({ text }) => text).join("\n") } : {};
}

/** Those of a message's terms that fit, in order. One that is too long is left out, never cut. */
export function termsThatFit(
  field: string | undefined,
  fits: (terms: string[]) => boolean,
): string[] {
  const taken: string[] = [];
  for (const term of field ? field.split("\n") : []) {
    if (fits([...taken, term])) taken.push(term);
  }
  return taken;
}
