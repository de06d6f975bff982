import type { Design } from "#server/wedding/cards/designs/read-designs";
import type { Event } from "#shared/schema/events";

type Wording = Pick<Event, "sender" | "occasion" | "venue" | "words" | "englishForms">;

const WEDDING = {
  sender: "عائلة السالم",
  occasion: "حفل زواج فهد ونورة",
  words: {
    celebration: "wedding",
    opening: "blessing",
    hostKind: "family",
    firstFamily: "عائلة السالم",
    secondFamily: "عائلة الناصر",
    groom: "فهد",
    bride: "نورة",
    closing: "وبحضوركم تكتمل فرحتنا",
  },
} as const;

const BY_OCCASION: Record<string, Pick<Wording, "occasion" | "words">> = {
  men: { occasion: "حفل زواج فهد", words: { brideStyle: "hidden" } },
  milka: { occasion: "عقد قران فهد ونورة", words: { celebration: "milka" } },
  henna: { occasion: "ليلة حناء نورة", words: { celebration: "henna", opening: null } },
  graduation: {
    occasion: "حفل تخرّج سارة",
    words: { celebration: "graduation", ...daughter("سارة") },
  },
  newborn: { occasion: "استقبال سارة", words: { celebration: "newborn", ...daughter("سارة") } },
};

const ENGLISH = {
  "عائلة السالم": "The Al-Salem family",
  "عائلة الناصر": "The Al-Nasser family",
  فهد: "Fahad",
  نورة: "Noura",
  سارة: "Sara",
  "حفل زواج فهد ونورة": "The wedding of Fahad and Noura",
  "وبحضوركم تكتمل فرحتنا": "Your presence will complete our joy",
  "قاعة الياسمين، الرياض": "Jasmine Hall, Riyadh",
};

function daughter(child: string): Wording["words"] {
  return { child, childIs: "daughter", opening: null, secondFamily: "" };
}

/** Made-up words for the occasion that a design is first meant for. */
export function sampleWording({ occasions }: Design): Wording {
  const own = BY_OCCASION[occasions[0] ?? ""];
  return {
    ...WEDDING,
    ...own,
    words: { ...WEDDING.words, ...own?.words },
    venue: "قاعة الياسمين، الرياض",
    englishForms: Object.entries(ENGLISH).map(([ar, en]) => ({ ar, en })),
  };
}
