import type { Language } from "#shared/basics/domain";
import { seatsIn } from "#shared/wedding/house-rules";

/** The separator is a comma, because a dot beside a number reads as the Arabic zero. */
export const COMMA: Record<Language, string> = { ar: "، ", en: ", " };

/** What a pass is good for: «3 مقاعد، الطاولة 7». */
export function passTerms(
  { acceptedSeats, table }: { acceptedSeats: number; table: string },
  language: Language,
): string {
  const seats = seatsIn(language, acceptedSeats);
  if (!table) return seats;
  // Hosts write a table as "7" or as "طاولة 7".
  const word = /طاول|table/i.test(table) ? "" : { ar: "الطاولة ", en: "Table " }[language];
  return `${seats}${COMMA[language]}${word}${table}`;
}
