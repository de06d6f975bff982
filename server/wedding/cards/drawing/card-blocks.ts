/** The typography of a stock card. Sizes are in pixels, before the text is scaled to its box. */
import type { Language } from "#shared/basics/domain";
import type { CardColours, CardFaces, OptionalPart } from "#shared/wedding/card-design";
import type { CardText } from "./card-text.ts";
import type { Phrase } from "./typesetting/break-lines.ts";
import type { Block } from "./typesetting/stack.ts";

type Part =
  | OptionalPart
  | "hosts"
  | "invite"
  | "couple"
  | "date"
  | "venue"
  | "signature"
  | "addressee"
  | "guest";

/** The couple leads, then the hosts, then the guest. */
export const TYPE_SIZES = {
  couple: 128,
  occasion: 84,
  longOccasion: 62,
  hosts: 44,
  guest: 40,
  body: 36,
  detail: 32,
  note: 30,
  source: 26,
};

const ADDRESSEE = { ar: "دعوة خاصة إلى", en: "Especially for" };
const [LEFT_TO_RIGHT, END_OF_DIRECTION] = ["\u2066", "\u2069"];

/** In the order in which they are read. With `named`, room is left for a guest's name. */
export function cardBlocks(
  text: CardText,
  { colours, faces }: { colours: CardColours; faces: CardFaces },
  named: boolean,
): Block<Part>[] {
  const { language, opening, couple, families } = text;
  const { ink, display, accent } = colours;
  const plain = (words: string, size: number, colour = ink): Phrase => ({
    text: words,
    face: faces.text,
    size,
    colour,
  });
  const grand = (words: string, size: number, colour = display): Phrase => ({
    ...plain(words, size, colour),
    face: faces.display,
  });
  // Only naskh has all the marks that a verse needs.
  const verseFace = language === "ar" && opening?.source ? "naskh" : faces.text;
  const { hosts, body, detail, note } = TYPE_SIZES;
  const [first = "", second = ""] = couple?.names ?? [];
  const occasionSize = TYPE_SIZES[text.occasion.length > 36 ? "longOccasion" : "occasion"];

  const blocks: Block<Part>[] = [
    {
      part: "basmala",
      gap: 0,
      phrases: [
        language === "ar" ? grand(text.basmala, 38, accent) : plain(text.basmala, note, accent),
      ],
    },
    {
      part: "opening",
      gap: 12,
      phrases: [{ ...plain(opening?.text ?? "", detail), face: verseFace }],
    },
    { part: "opening", gap: 0, phrases: [plain(opening?.source ?? "", TYPE_SIZES.source, accent)] },
    { part: "hosts", gap: 30, phrases: [plain(text.lead, detail)] },
    {
      part: "hosts",
      gap: text.lead ? 0 : 30,
      squeeze: 0.94,
      phrases: familyPhrases(text).map((words) => plain(words, hosts, display)),
    },
    { part: "invite", gap: families.length > 0 ? 4 : 30, phrases: [plain(text.invite, body)] },
    couple
      ? {
          part: "couple",
          gap: 30,
          squeeze: 0.55,
          phrases: [
            grand(first, TYPE_SIZES.couple),
            // In the modern face a lone و looks like a 9.
            { ...plain(couple.joiner, TYPE_SIZES.couple * 0.56, accent), face: "naskh" },
            grand(second, TYPE_SIZES.couple),
          ],
        }
      : { part: "couple", gap: 30, squeeze: 0.8, phrases: [grand(text.occasion, occasionSize)] },
    { part: "couple", gap: 6, phrases: [plain(couple?.after ?? "", body)] },
    { part: "date", gap: 38, phrases: [plain(text.gregorian, body + 2)] },
    {
      part: "date",
      gap: 0,
      ruled: accent,
      phrases: [plain(text.hijri, detail), plain(text.time, detail)],
    },
    {
      part: "programme",
      gap: 10,
      ruled: accent,
      squeeze: 0.92,
      phrases: text.programme.map((step) => plain(stepPhrase(step, language), note, accent)),
    },
    { part: "venue", gap: 14, phrases: [plain(text.venue, body + 2)] },
    { part: "signature", gap: 18, phrases: [grand(text.signature, hosts)] },
    {
      part: "addressee",
      gap: 32,
      phrases: [plain(named ? ADDRESSEE[language] : "", note, accent)],
    },
    { part: "guest", gap: 0, room: named ? 1.6 * TYPE_SIZES.guest : 0 },
    { part: "rules", gap: 22, ruled: accent, phrases: text.rules.map((rule) => plain(rule, note)) },
    { part: "closing", gap: 16, phrases: [plain(text.closing, detail, accent)] },
  ];
  return withoutEmpty(blocks);
}

/** Joined to an Arabic name, "and" would be drawn on its wrong side. */
function familyPhrases({ families: [first = "", second], language }: CardText): string[] {
  if (!second) return [first];
  if (language === "ar") return [first, `و${second}`];
  return /\p{Script=Arabic}/u.test(second) ? [first, "and", second] : [first, `and ${second}`];
}

/** An English time keeps its order beside a label that has no English form. */
function stepPhrase({ label, time }: CardText["programme"][number], language: Language): string {
  return `${label} ${language === "en" && time ? LEFT_TO_RIGHT + time + END_OF_DIRECTION : time}`;
}

export function withoutEmpty<Part extends string>(blocks: Block<Part>[]): Block<Part>[] {
  return blocks.flatMap((block): Block<Part>[] => {
    if ("room" in block) return block.room > 0 ? [block] : [];
    const phrases = block.phrases.filter(({ text }) => text.trim());
    return phrases.length > 0 ? [{ ...block, phrases }] : [];
  });
}
