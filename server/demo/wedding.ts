import type { GuestDetails } from "#shared/routes/guests/guests";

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

export function demoGuests(count: number): GuestDetails[] {
  return Array.from({ length: count }, (_, index) => {
    const women = index % 2 === 0;
    const names = women ? WOMEN : MEN;
    return {
      name: `${names[Math.floor(index / 2) % names.length]} ${FAMILIES[index % FAMILIES.length]}`,
      phone: demoPhone(100 + index),
      seats: [2, 1, 3, 2, 4][index % 5],
      group: women ? "النساء" : "الرجال",
      table: String(1 + Math.floor(index / 4)),
    };
  });
}
