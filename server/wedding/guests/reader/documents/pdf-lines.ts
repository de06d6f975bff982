// A PDF stores letters in any order, Arabic most often backwards. Only their places can be trusted.

export interface Glyph {
  letter: string;
  left: number;
  right: number;
  baseline: number;
  height: number;
}

export interface PrintedCell {
  text: string;
  left: number;
  right: number;
}

export interface PrintedLine {
  /** In reading order. */
  cells: PrintedCell[];
  baseline: number;
  height: number;
}

/** Distances, as shares of the height of the text. */
const SAME_LINE = 0.3;
const WORD_GAP = 0.15;
const CELL_GAP = 0.45;

const ARABIC_LETTER = /(?=\p{L})\p{Script=Arabic}/u;
/** What runs left to right inside Arabic: Latin words, a spaced phone that starts on the left, a number. */
const LEFT_TO_RIGHT =
  /[A-Za-zÀ-ɏ](?:[A-Za-zÀ-ɏ .'’&-]*[A-Za-zÀ-ɏ])?|(?:\+|00|[0٠][5٥]|966)\p{Nd}{0,3}(?:[ -]\p{Nd}{2,4}){2,4}(?!\p{Nd})(?<! [0٠][5٥]\p{Nd})|\+?\p{Nd}+(?:[-./:,]\p{Nd}+)*|./gsu;

/** A page's lines from the top, each split into cells at its wide gaps. */
export function linesOf(glyphs: Glyph[]): PrintedLine[] {
  const printed = glyphs.filter(({ letter, left, right }) =>
    letter.trim() ? !/\p{Mn}/u.test(letter) : right > left,
  );
  const count = (pattern: RegExp): number =>
    printed.filter(({ letter }) => pattern.test(letter)).length;
  const isArabicPage = count(ARABIC_LETTER) > count(/[a-z]/i);
  const lines: Glyph[][] = [];
  for (const glyph of joinLigatures(printed).toSorted((a, b) => b.baseline - a.baseline)) {
    const first = lines.at(-1)?.[0];
    if (first && first.baseline - glyph.baseline <= SAME_LINE * first.height)
      lines.at(-1)?.push(glyph);
    else lines.push([glyph]);
  }
  return lines.map((line) => toLine(line, isArabicPage)).filter(({ cells }) => cells.length > 0);
}

/** The letters of one shape share its place. They become one glyph, spelled from left to right. */
function joinLigatures(glyphs: Glyph[]): Glyph[] {
  const joined: Glyph[] = [];
  for (const glyph of glyphs) {
    const last = joined.at(-1);
    if (last?.left === glyph.left && last.baseline === glyph.baseline) last.letter += glyph.letter;
    else joined.push({ ...glyph });
  }
  for (const glyph of joined.filter(({ letter }) => ARABIC_LETTER.test(letter))) {
    // PDFium gives them from left to right, unless it took a presentation form apart itself.
    const letters = glyph.letter.normalize("NFKC");
    const isAsSpelled = letters !== glyph.letter || /^(?:ل[اأإآ]|ا?لله)$/.test(letters);
    glyph.letter = isAsSpelled ? [...letters].reverse().join("") : letters;
  }
  return joined;
}

function toLine(glyphs: Glyph[], isArabicPage: boolean): PrintedLine {
  const { baseline = 0, height = 0 } = glyphs.find(({ letter }) => letter.trim()) ?? {};
  const cells: PrintedCell[] = [];
  for (const { letter, left, right } of glyphs.toSorted((a, b) => a.left - b.left)) {
    const cell = cells.at(-1);
    const gap = left - (cell?.right ?? 0);
    if (!cell || gap > CELL_GAP * height) cells.push({ text: letter, left, right });
    else {
      cell.text += gap > WORD_GAP * height ? ` ${letter}` : letter;
      cell.right = Math.max(cell.right, right);
    }
  }
  const filled = cells
    .filter(({ text }) => text.trim())
    .map((cell) => ({
      ...cell,
      text: inReadingOrder(cell.text.replace(/\s+/g, " ").trim(), isArabicPage),
    }));
  return { cells: isArabicPage ? filled.reverse() : filled, baseline, height };
}

/** Takes a cell's letters as they stand from left to right. */
function inReadingOrder(seen: string, isArabicPage: boolean): string {
  if (!isArabicPage) {
    const arabic = /[ء-ي](?:[ء-ي ]*[ء-ي])?/g;
    return seen.replace(arabic, (words) => [...words].reverse().join(""));
  }
  let isOpen = false;
  // Some writers store a bracket as it looks and some as it was typed.
  return (seen.match(LEFT_TO_RIGHT) ?? [])
    .reverse()
    .join("")
    .replace(/(?<!^\p{Nd}+)[()]/gu, () => {
      isOpen = !isOpen;
      return isOpen ? "(" : ")";
    })
    .replace(/^(\p{Nd}+)\(/u, "$1)");
}
