import type { Language } from "../basics/domain.ts";

/**
 * Words that a host can pick and need not type, each with its English form. An event stores the
 * Arabic, so rewording one here leaves the events that chose it without their English.
 */
export type Presets = ReadonlyMap<string, string>;

/** The host's own words have no English form, and every guest reads them as they were written. */
export function inLanguage(presets: Presets, words: string, language: Language): string {
  return (language === "en" && presets.get(words)) || words;
}
