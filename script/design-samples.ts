/** The texts with which every card design is looked at and tested. */
import type { Design } from "#server/wedding/cards/designs/read-designs";
import { cardText, type PrintedDetails } from "#server/wedding/cards/drawing/card-text";
import type { CardGuest } from "#server/wedding/cards/drawing/card-version";
import type { StockCard } from "#server/wedding/cards/drawing/draw-stock";
import type { DesignOccasion } from "#shared/wedding/card-design";
import type { InvitationWords } from "#shared/wedding/word-parts";

export interface Sample {
  event: PrintedDetails;
  guest: CardGuest;
}

const guest: CardGuest = {
  title: "",
  name: "أم خالد السبيعي",
  pass: "4718205936471820593647182059",
  language: "ar",
};

const short: PrintedDetails = {
  sender: "عائلة السالم",
  occasion: "حفل زواج فهد ونورة",
  venue: "قاعة الماسة، الرياض",
  startsAt: new Date("2031-03-13T17:30:00Z"),
  timeText: "",
  zone: "Asia/Riyadh",
};

const usualWords: InvitationWords = {
  basmala: true,
  firstFamily: "عائلة السالم",
  secondFamily: "عائلة الراشد",
  hostKind: "family",
  groom: "فهد",
  bride: "نورة",
  closing: "وبحضوركم يتمّ لنا الفرح والسرور",
};

const long: PrintedDetails = {
  ...short,
  sender: "الشيخ عبدالرحمن بن عبدالعزيز السالم",
  venue: "قاعة الأمير سلطان الكبرى، فندق الفيصلية، الرياض",
  rules: ["نعتذر عن استقبال الأطفال", "يُمنع التصوير"],
  words: {
    ...usualWords,
    opening: "rum",
    hostKind: "man",
    firstFamily: "الشيخ عبدالرحمن بن عبدالعزيز السالم",
    secondFamily: "الدكتور محمد بن إبراهيم الراشد",
    groom: "عبدالعزيز",
    bride: "الجوهرة",
    programme: [
      { label: "الاستقبال", time: "20:30" },
      { label: "الزفّة", time: "22:30" },
      { label: "العشاء", time: "23:30" },
    ],
  },
};

const english: PrintedDetails = {
  ...short,
  rules: ["نعتذر عن استقبال الأطفال"],
  words: { ...usualWords, opening: "naba" },
  englishForms: [
    { ar: "عائلة السالم", en: "The Alsalem family" },
    { ar: "عائلة الراشد", en: "the Alrashed family" },
    { ar: "فهد", en: "Fahad" },
    { ar: "نورة", en: "Noura" },
    { ar: short.venue, en: "Almasa Hall, Riyadh" },
  ],
};

export const SAMPLES = {
  short: { event: short, guest },
  long: {
    event: long,
    guest: { ...guest, title: "سعادة الدكتور", name: "عبدالمحسن بن عبداللطيف العبدالكريم وعائلته" },
  },
  english: { event: english, guest: { ...guest, name: "Mrs Sarah Haddad", language: "en" } },
} satisfies Record<string, Sample>;

const WORDS_BY_OCCASION: Record<DesignOccasion, InvitationWords> = {
  wedding: {},
  men: { hostKind: "man", firstFamily: "عبدالله بن سعد السالم", secondFamily: "", bride: "" },
  henna: { celebration: "henna", firstFamily: "" },
  milka: { celebration: "milka" },
  graduation: { celebration: "graduation", secondFamily: "", child: "ريم", childIs: "daughter" },
  newborn: { celebration: "newborn", secondFamily: "", child: "سلمان" },
};

/** What most hosts would write for the design's first occasion. */
export function usualSample({ occasions: [occasion = "wedding"] }: Design): Sample {
  const words = { ...usualWords, ...WORDS_BY_OCCASION[occasion] };
  const sender = words.firstFamily || (words.secondFamily ?? "");
  return { event: { ...short, sender, words }, guest };
}

export function sampleCard(design: Design, { event, guest }: Sample): StockCard {
  const [colourway] = design.colourways;
  return { design, colourway, text: cardText(event, guest.language), named: true, coded: true };
}
