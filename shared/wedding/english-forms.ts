import type { Language } from "../basics/domain.ts";
import { inLanguage, type Presets } from "./presets.ts";

/**
 * The host's English for one of their texts: an occasion, a venue, a name, a rule. It is found by
 * its Arabic, so a new venue never goes out under the English name of the old one.
 */
export interface EnglishForm {
  ar: string;
  en: string;
}

export interface WithEnglish {
  englishForms?: EnglishForm[];
}

export const ENGLISH_LIMITS = { count: 250, arabic: 160 } as const;

/** No field's English outgrows the room that messages and cards keep for its Arabic. */
export function maxEnglishLength(arabic: string): number {
  return Math.max(80, arabic.length);
}

/** Empty when the host has given none. */
export function englishOf(forms: EnglishForm[], arabic: string): string {
  return forms.find(({ ar }) => ar === arabic)?.en ?? "";
}

/** The forms with one set, or removed when its English is empty. The oldest make room for it. */
export function withEnglishOf(forms: EnglishForm[], ar: string, en: string): EnglishForm[] {
  const others = forms.filter((form) => form.ar !== ar);
  return en ? [...others, { ar, en }].slice(-ENGLISH_LIMITS.count) : others;
}

const NO_PRESETS: Presets = new Map();

/** The host's English, or else that of a preset, or else the text as it was written. */
export function textIn(
  { englishForms = [] }: WithEnglish,
  text: string,
  language: Language,
  presets: Presets = NO_PRESETS,
): string {
  const own = language === "en" && englishOf(englishForms, text);
  return own || inLanguage(presets, text, language);
}
