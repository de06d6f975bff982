import { cleanLine } from "@shared/basics/arabic.ts";
import type { EventView } from "@shared/routes/events.ts";
import { ENGLISH_LIMITS } from "@shared/wedding/english-forms.ts";
import { RULE_PRESETS } from "@shared/wedding/house-rules.ts";
import { isMarriage } from "@shared/wedding/inviting-sentence.ts";
import { type InvitationWords, NO_WORDS, type WordParts } from "@shared/wedding/word-parts.ts";
import { CLOSING_PRESETS, STEP_PRESETS } from "@shared/wedding/word-presets.ts";

/** What the form edits. */
export interface WordsDraft
  extends Pick<EventView, "sender" | "occasion" | "rules" | "englishForms"> {
  words: WordParts;
}

export function draftOf({ sender, occasion, rules, englishForms, words }: EventView): WordsDraft {
  return { sender, occasion, rules, englishForms, words: { ...NO_WORDS, ...words } };
}

/** The draft's texts that have no English unless the host gives it. `places` are venues and sections. */
export function textsToTranslate({ words, ...draft }: WordsDraft, places: string[]): string[] {
  const names = isMarriage(words.celebration) ? [words.groom, words.bride] : [words.child];
  const texts = [
    draft.occasion,
    draft.sender,
    ...places,
    words.firstFamily,
    words.secondFamily,
    ...names,
    ...words.programme.map(({ label }) => label),
    ...draft.rules,
    words.closing,
  ];
  const isPreset = (text: string): boolean =>
    [RULE_PRESETS, STEP_PRESETS, CLOSING_PRESETS].some((presets) => presets.has(text));
  return [...new Set(texts.map(cleanLine))].filter(
    (text) => text && text.length <= ENGLISH_LIMITS.arabic && !isPreset(text),
  );
}

/** A step or an English form that was left blank is no part of the invitation. */
export function withoutBlanks(draft: WordsDraft): WordsDraft {
  const programme = draft.words.programme.filter(({ label, time }) => cleanLine(label) || time);
  const englishForms = draft.englishForms.filter(({ en }) => cleanLine(en));
  return { ...draft, words: { ...draft.words, programme }, englishForms };
}

/** Only the parts that a section changes are its own, so the rest go on following the event. */
export function ownParts(words: WordParts, inherited: InvitationWords): InvitationWords | null {
  const base: Record<string, unknown> = { ...NO_WORDS, ...inherited };
  const own = Object.entries(words).filter(([name, value]) => !isSame(value, base[name]));
  return own.length > 0 ? Object.fromEntries(own) : null;
}

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
