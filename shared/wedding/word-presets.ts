import type { Language } from "../basics/domain.ts";
import type { Presets } from "./presets.ts";
import type { Celebration, OpeningId } from "./word-parts.ts";

export const BASMALA: Record<Language, string> = {
  ar: "بسم الله الرحمن الرحيم",
  en: "In the name of God, the Most Gracious, the Most Merciful",
};

interface OpeningPreset {
  text: Record<Language, string>;
  /** Where a verse stands in the Quran, and whether it is only a part of it. A prayer has none. */
  source?: Record<Language, string>;
  suits: Celebration[];
}

const MARRIAGE: Celebration[] = ["wedding", "milka", "henna"];

/** The verses are quoted letter for letter and never shortened to fit. The English gives their meaning. */
export const OPENINGS: Record<OpeningId, OpeningPreset> = {
  rum: {
    text: {
      ar: "﴿وَمِنْ آيَاتِهِ أَنْ خَلَقَ لَكُمْ مِنْ أَنْفُسِكُمْ أَزْوَاجًا لِتَسْكُنُوا إِلَيْهَا وَجَعَلَ بَيْنَكُمْ مَوَدَّةً وَرَحْمَةً﴾",
      en: "“Among His signs is that He made you spouses of your own kind, to find rest with them, and set love and mercy between you.”",
    },
    source: { ar: "الروم، من الآية 21", en: "From the meaning of Quran 30:21" },
    suits: MARRIAGE,
  },
  naba: {
    text: { ar: "﴿وَخَلَقْنَاكُمْ أَزْوَاجًا﴾", en: "“And We made you in pairs.”" },
    source: { ar: "النبأ، الآية 8", en: "The meaning of Quran 78:8" },
    suits: MARRIAGE,
  },
  furqan: {
    text: {
      ar: "﴿رَبَّنَا هَبْ لَنَا مِنْ أَزْوَاجِنَا وَذُرِّيَّاتِنَا قُرَّةَ أَعْيُنٍ وَاجْعَلْنَا لِلْمُتَّقِينَ إِمَامًا﴾",
      en: "“Our Lord, let our spouses and our children be the joy of our eyes, and make us an example to the devout.”",
    },
    source: { ar: "الفرقان، من الآية 74", en: "From the meaning of Quran 25:74" },
    suits: [...MARRIAGE, "newborn"],
  },
  taha: {
    text: { ar: "﴿وَقُلْ رَبِّ زِدْنِي عِلْمًا﴾", en: "“And say: my Lord, let me grow in knowledge.”" },
    source: { ar: "طه، من الآية 114", en: "From the meaning of Quran 20:114" },
    suits: ["graduation"],
  },
  blessing: {
    text: {
      ar: "بارك الله لهما وبارك عليهما وجمع بينهما في خير",
      en: "May God bless them both and join them in all that is good",
    },
    suits: MARRIAGE,
  },
  praise: {
    text: {
      ar: "الحمد لله الذي بنعمته تتمّ الصالحات",
      en: "Praise be to God, by whose grace good things are fulfilled",
    },
    suits: [...MARRIAGE, "graduation", "newborn"],
  },
};

export const STEP_PRESETS: Presets = new Map([
  ["الاستقبال", "Reception"],
  ["الزفّة", "Zaffa"],
  ["العشاء", "Dinner"],
  ["عقد القران", "Marriage ceremony"],
  ["العرضة", "Ardah"],
  ["الحناء", "Henna"],
]);

export const CLOSING_PRESETS: Presets = new Map([
  ["وبحضوركم يتمّ لنا الفرح والسرور", "Your presence will complete our joy"],
  ["دامت دياركم عامرة بالأفراح", "May your homes always be full of joy"],
  ["والعاقبة عندكم في المسرّات", "May the next celebration be yours"],
  ["حضوركم شرف لنا", "We would be honoured to have you with us"],
]);
