import { foldText, latinDigits, stripInvisible } from "../basics/arabic.ts";

const SOUND_ALIKE: Record<string, string> = { ظ: "ض", ذ: "ز", گ: "ق", چ: "ك", ڤ: "ف" };
const CONTRACTIONS: Record<string, string> = { ll: " will", re: " are", d: " would", ve: " have" };

/** A number with separators, a Latin word (Arabizi has digits in it), any word, or one symbol. */
const WORD =
  /\d+(?:[:./,٫-]\d+)+|[a-z]+\d+[a-z]+|[237][a-z]{4,}|l+a+2|r+a+7|\d+|[a-z]+|\p{L}+|\S/gu;

/** Splits text into words and symbols, which keep their letters as the guest wrote them. */
export function writtenWordsOf(text: string): string[] {
  const plain = stripInvisible(latinDigits(text).normalize("NFKC"))
    .toLowerCase()
    .replace(/[*_~]|\u20e3|\p{Mn}|\u0640|\u200c|\u200d/gu, "")
    .replace(/['’‘`](ll|re|d|ve)\b/g, (_match, ending: string) => CONTRACTIONS[ending] ?? "")
    .replace(/['’‘`]/g, "")
    .replace(/\p{Script=Latin}/gu, foldText);
  return (plain.match(WORD) ?? []).filter(foldWord);
}

/**
 * Spells a word so that slips compare equal. A run of one letter becomes one letter, so "لاااا" is
 * "لا"; the vocabulary passes through here too.
 */
export function foldWord(word: string): string {
  return foldText(word)
    .replace(/[ظذگچڤ]/g, (letter) => SOUND_ALIKE[letter] ?? letter)
    .replace(/(\p{L})\1+/gu, "$1");
}

export function wordsOf(text: string): string[] {
  return writtenWordsOf(text).map(foldWord);
}
