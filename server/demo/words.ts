import type { EventDetails } from "#shared/routes/events";
import type { InvitationWords } from "#shared/wedding/word-parts";

const ENGLISH = {
  "عائلة السالم": "The Al Salem family",
  "حفل زواج ابننا فهد": "the wedding of our son Fahd",
  "قصر الياسمين، الرياض": "Jasmine Palace, Riyadh",
  "قصر الياسمين، الرياض، قاعة الورد": "Rose Hall, Jasmine Palace, Riyadh",
  "محمد بن عبدالله السالم": "Mohammed Al Salem",
  "خالد بن سعد الراشد": "Khalid Al Rashid",
  "أم فهد": "Umm Fahd",
  "أم نورة": "Umm Noura",
  فهد: "Fahd",
  نورة: "Noura",
  الرجال: "Gentlemen",
  النساء: "Ladies",
};

export const WEDDING_WORDS: EventDetails = {
  words: {
    basmala: true,
    opening: "blessing",
    firstFamily: "محمد بن عبدالله السالم",
    secondFamily: "خالد بن سعد الراشد",
    groom: "فهد",
    bride: "نورة",
    closing: "دامت دياركم عامرة بالأفراح",
  },
  englishForms: Object.entries(ENGLISH).map(([ar, en]) => ({ ar, en })),
};

export const MEN_WORDS: InvitationWords = {
  brideStyle: "daughter",
  programme: [
    { label: "العشاء", time: "22:00" },
    { label: "العرضة", time: "23:00" },
  ],
};

export const WOMEN_WORDS: InvitationWords = {
  hostKind: "woman",
  firstFamily: "أم فهد",
  secondFamily: "أم نورة",
  programme: [
    { label: "الزفّة", time: "23:00" },
    { label: "العشاء", time: "23:45" },
  ],
};

export const HENNA_WORDS: InvitationWords = {
  celebration: "henna",
  opening: "praise",
  hostKind: "woman",
  secondFamily: "أم ريم",
  bride: "ريم",
  closing: "والعاقبة عندكم في المسرّات",
};
