const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
const CONTROLS = /[^\P{Cc}\n\t]/gu;
const MARKS_AND_JOINERS = /\p{Mn}|\u0640|\u200c|\u200d/gu;
const LETTER_FOLDS: Record<string, string> = { ٱ: "ا", ة: "ه", ى: "ي", ی: "ي", ک: "ك", ء: "" };
// Most text needs none of the slower steps, and a long list has a great deal of it.
const ALREADY_CLEAN = /^(?:[!-~ء-ي]+(?: [!-~ء-ي]+)*)?$/;
const ARABIC_WORDS = /^[آ-غف-ي]+(?: [آ-غف-ي]+)*$/;
const SEATS_OF_HAMZA: Record<string, string> = { آ: "ا", أ: "ا", إ: "ا", ؤ: "و", ئ: "ي" };

/** Turns Arabic-Indic and Persian digits into 0-9. Both blocks start on a multiple of 16. */
export function latinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** Drops direction marks, zero-width spaces and control characters, but keeps line breaks. */
export function stripInvisible(text: string): string {
  return text.toWellFormed().replace(INVISIBLE, "").replace(CONTROLS, "");
}

/** One trimmed line with single spaces. */
export function cleanLine(text: string): string {
  if (ALREADY_CLEAN.test(text)) return text;
  return stripInvisible(text).replace(/\s+/g, " ").trim();
}

/** The form in which text is compared: blind to case, hamza, taa marbuta, diacritics and digits. */
export function foldText(text: string): string {
  if (ARABIC_WORDS.test(text)) {
    return text.replace(
      /[آ-ئةى]/g,
      (letter) => SEATS_OF_HAMZA[letter] ?? LETTER_FOLDS[letter] ?? letter,
    );
  }
  const bare = latinDigits(text).normalize("NFKD").replace(MARKS_AND_JOINERS, "");
  return cleanLine(
    bare.replace(/[ٱةىیکء]/g, (letter) => LETTER_FOLDS[letter] ?? letter),
  ).toLowerCase();
}
