import type { GuestDetails } from "#shared/routes/guests/guests";
import { MEN_WORDS, WOMEN_WORDS } from "./words.ts";

// Everyone in the demo is invented.
const FAMILIES = ["السالم", "الحربي", "القحطاني", "الدوسري", "العتيبي", "الشمري", "الزهراني"];
const MEN = [
  "عبدالله",
  "خالد",
  "سلطان",
  "تركي",
  "ماجد",
  "بندر",
  "فيصل",
  "سعود",
  "نايف",
  "يوسف",
  "إبراهيم",
  "راشد",
];
const WOMEN = [
  "هيفاء",
  "منيرة",
  "لطيفة",
  "الجوهرة",
  "ريم",
  "سارة",
  "العنود",
  "حصة",
  "دلال",
  "مها",
  "شهد",
  "أمل",
];

export const CONGRATULATIONS = [
  "بارك الله لكما وبارك عليكما وجمع بينكما في خير",
  "ألف مبروك يا أبو فهد، الله يتمّم على خير ويفرّحكم فيهم",
  "منه المال ومنها العيال، وعسى بيتهم عامر بالمحبة",
  "فرحتكم فرحتنا، وجايين من بدري بإذن الله",
];

/** A phone from a block that the demo keeps for itself. */
export function demoPhone(index: number): string {
  return `+9665987${String(index).padStart(5, "0")}`;
}

export const SISTERS_PHONE = demoPhone(141);

/** The ids of the wedding's two sections. */
export interface Sides {
  men: string;
  women: string;
}

export const MEN_SECTION = {
  name: "الرجال",
  note: "نستقبلكم بالقهوة، والعرضة بعد العشاء.",
  rules: ["الدعوة شخصية"],
  words: MEN_WORDS,
  capacity: 48,
};

export const WOMEN_SECTION = {
  name: "النساء",
  time: "21:00",
  timeText: "بعد صلاة العشاء",
  venue: "قصر الياسمين، الرياض، قاعة الورد",
  mapUrl: "https://maps.google.com/?q=24.7747,46.7391",
  rules: ["نعتذر عن استقبال الأطفال", "يُمنع التصوير"],
  contactPhone: demoPhone(10),
  words: WOMEN_WORDS,
  capacity: 56,
};

function ordinaryGuests(sides: Sides): GuestDetails[] {
  return Array.from({ length: 36 }, (_, index) => {
    const women = index % 2 === 0;
    const names = women ? WOMEN : MEN;
    return {
      name: `${names[Math.floor(index / 2) % names.length]} ${FAMILIES[index % FAMILIES.length]}`,
      phone: demoPhone(100 + index),
      seats: [2, 1, 3, 2, 4][index % 5],
      sectionId: women ? sides.women : sides.men,
      group: women ? "النساء" : "الرجال",
    };
  });
}

/** The unusual guests come last, so that a program that takes the first finds an ordinary one. */
export function hostGuests(sides: Sides): GuestDetails[] {
  const woman = { sectionId: sides.women, group: "النساء" };
  return [
    ...ordinaryGuests(sides),
    { ...woman, name: "أم ناصر", label: "جارتنا القديمة", phone: demoPhone(140), seats: 2 },
    { ...woman, name: "غادة المطيري", phone: SISTERS_PHONE },
    { ...woman, name: "عبير المطيري", phone: SISTERS_PHONE, sharesPhone: true },
    { ...woman, name: "الجدة موضي", phone: "" },
  ];
}

export function cohostGuests({ men, women }: Sides): GuestDetails[] {
  const group = "أهل العروس";
  return [
    { name: "بدرية الناصر", phone: demoPhone(150), seats: 2, sectionId: women, group },
    { name: "وفاء الناصر", phone: demoPhone(151), seats: 3, sectionId: women, group },
    { name: "حمد الناصر", phone: demoPhone(152), seats: 3, sectionId: men, group },
  ];
}

/** The women's free seats are enough for the first two. */
export function reserveGuests({ women }: Sides): GuestDetails[] {
  const reserve = { sectionId: women, group: "النساء", reserve: true };
  return [
    { ...reserve, name: "نوف الغامدي", phone: demoPhone(160), seats: 2 },
    { ...reserve, name: "أسماء البقمي", phone: demoPhone(161), seats: 2 },
    { ...reserve, name: "خلود العنزي", phone: demoPhone(162), seats: 3 },
  ];
}
