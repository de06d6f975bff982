import type { Region } from "#shared/basics/phones";
import { wordSet } from "./list-words.ts";

/** The countries that guests mostly come from, each with the places that a list would name. */
const PLACES: [Region, string][] = [
  ["SA", "السعودية الرياض الدمام مكة القصيم ksa saudi riyadh jeddah"],
  ["AE", "الإمارات إمارات دبي أبوظبي ظبي الشارقة عجمان الفجيرة uae emirates dubai dhabi sharjah"],
  ["KW", "الكويت kuwait"],
  ["QA", "قطر الدوحة qatar doha"],
  ["BH", "البحرين المنامة bahrain"],
  ["OM", "عمان مسقط صلالة oman muscat"],
  ["EG", "مصر القاهرة egypt cairo"],
  ["JO", "الأردن jordan"],
  ["YE", "اليمن yemen"],
];
const REGIONS = new Map(
  PLACES.flatMap(([region, places]) =>
    [...wordSet(places)].map((place) => [place, region] as const),
  ),
);

/** The first country that these folded words name, as in "أهل الإمارات" or "من دبي". */
export function namedCountry(words: string[]): Region | undefined {
  for (const word of words) {
    const region = REGIONS.get(word) ?? (word[0] === "ب" ? REGIONS.get(word.slice(1)) : undefined);
    if (region) return region;
  }
  return undefined;
}
