import { isolatePhones } from "#shared/basics/isolate-phones";
import type { CardFace } from "#shared/wedding/card-layout";
import { type Ink, inkOf } from "./ink.ts";

/** Words in one style, which stay on one line if they can. */
export interface Phrase {
  text: string;
  face: CardFace;
  size: number;
  colour: string;
}

export interface Paragraph {
  /** They stand side by side, as far as there is room. */
  phrases: Phrase[];
  /** The colour of a thin rule between neighbours. Without one they share a line or have one each. */
  ruled?: string;
  /** The share of its size to which the paragraph may shrink to save a line. */
  squeeze?: number;
}

/** A phrase, or one line of a long one, measured. Its size is corrected for its face. */
interface Run {
  ink: Ink;
  size: number;
  colour: string;
  /** The space between it and the run before. */
  gap: number;
}

export type Line = Run[];

/** At one type size, the faces look unequal. These even them out. */
const OPTICAL_SIZES: Record<CardFace, { arabic: number; latin: number }> = {
  naskh: { arabic: 1, latin: 0.96 },
  ruqaa: { arabic: 1, latin: 0.8 },
  modern: { arabic: 0.88, latin: 0.88 },
  kufi: { arabic: 0.9, latin: 0.84 },
};

/** A phone number is one word. Anything longer than a real word may be cut. */
const WORD = /(?:\u2066[^\u2069]*\u2069|\S){1,24}/gu;

export function opticalSize({ text, face, size }: Omit<Phrase, "colour">): number {
  return size * OPTICAL_SIZES[face][/\p{Script=Arabic}/u.test(text) ? "arabic" : "latin"];
}

export function widthOf(line: Line): number {
  return line.reduce((sum, { ink, size, gap }) => sum + gap + ink.width * size, 0);
}

/** The fewest lines that hold the paragraph, as equal in length as can be. None passes `width`. */
export async function breakLines(paragraph: Paragraph, width: number): Promise<Line[]> {
  const lines = await linesWithin(paragraph, width / (paragraph.squeeze ?? 1));
  const shrink = Math.min(1, width / Math.max(...lines.map(widthOf)));
  return lines.map((line) =>
    line.map((run) => ({ ...run, size: run.size * shrink, gap: run.gap * shrink })),
  );
}

async function linesWithin({ phrases, ruled }: Paragraph, width: number): Promise<Line[]> {
  const runs = await Promise.all(phrases.map(runOf));
  const gap = Math.max(...runs.map(({ size }) => size)) * (ruled ? 1.2 : 0.26);
  const inRow = (row: Run[]): Line => row.map((run, index) => ({ ...run, gap: index && gap }));
  for (let count = 1; count <= (ruled ? runs.length : 1); count++) {
    const lines = splitEvenly(runs, count, (run) => widthOf([run]) + gap).map(inRow);
    if (lines.every((line) => widthOf(line) <= width)) return lines;
  }
  return (await Promise.all(phrases.map((phrase) => wrap(phrase, width)))).flat();
}

async function wrap(phrase: Phrase, width: number): Promise<Line[]> {
  const whole = await runOf(phrase);
  if (widthOf([whole]) <= width) return [[whole]];
  const words = isolatePhones(phrase.text).match(WORD) ?? [phrase.text];
  const letters = (word: string): number => word.replace(/\p{M}/gu, "").length + 1;
  for (let count = Math.ceil(widthOf([whole]) / width); ; count++) {
    const texts = splitEvenly(words, count, letters).map((some) => some.join(" "));
    const runs = await Promise.all(texts.map((text) => runOf({ ...phrase, text })));
    const lines = runs.map((run) => [{ ...run, size: whole.size }]);
    if (count >= words.length || lines.every((line) => widthOf(line) <= width)) return lines;
  }
}

async function runOf(phrase: Phrase): Promise<Run> {
  const ink = await inkOf(phrase.text, phrase.face, phrase.size);
  return { ink, size: opticalSize(phrase), colour: phrase.colour, gap: 0 };
}

/** Keeps the order. Each group ends where its length is nearest to an equal share of what is left. */
function splitEvenly<Item>(
  items: Item[],
  count: number,
  lengthOf: (item: Item) => number,
): Item[][] {
  if (count <= 1 || items.length <= 1) return [items];
  const lengths = items.map(lengthOf);
  let room = lengths.reduce((sum, length) => sum + length) / count;
  let taken = 0;
  for (const length of lengths.slice(0, -1)) {
    if (taken > 0 && length / 2 > room) break;
    room -= length;
    taken++;
  }
  return [items.slice(0, taken), ...splitEvenly(items.slice(taken), count - 1, lengthOf)];
}
