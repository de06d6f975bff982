import { foldText } from "../basics/arabic.ts";

const SOUND_ALIKE: Record<string, string> = { ظ: "ض", ذ: "ز", گ: "ق", چ: "ك", ڤ: "ف" };
const CONTRACTIONS: Record<string, string> = { ll: " will", re: " are", d: " would", ve: " have" };

/** A number with separators, a Latin word (Arabizi has digits in it), any word, or one symbol. */
const WORD = /\d+(?:[:./,٫-]\d+)+|[a-z]+\d+[a-z]+|[237][a-z]{4,}|la2|ra7|\d+|[a-z]+|\p{L}+|\S/gu;

/**
 * Splits text into words and symbols, spelled so that slips compare equal. A run of one letter
 * becomes one letter, so "لاااا" is "لا"; the vocabulary passes through here too.
 */
export function wordsOf(text: string): string[] {
  const plain = foldText(text)
    .replace(/[*_~]|\u20e3/g, "")
    .replace(/['’‘`](ll|re|d|ve)\b/g, (_match, ending: string) => CONTRACTIONS[ending] ?? "")
    .replace(/['’‘`]/g, "")
    .replace(/[ظذگچڤ]/g, (letter) => SOUND_ALIKE[letter] ?? letter)
    .replace(/(\p{L})\1+/gu, "$1");
  return plain.match(WORD) ?? [];
}
