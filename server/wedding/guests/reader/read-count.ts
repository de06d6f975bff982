import { foldText } from "#shared/basics/arabic";

/** Each pattern's index is the number that it spells. */
const NUMBER_WORDS = [
  "صفر|لا|بدون|بلا|no|zero|false",
  "واحده?|وحده|شخص|فرد|مقعد|كرت|بطاقه|دعوه|مرافقه?|نعم|one|yes|true",
  "اثن(?:ان|ين|تان|تين)|ثنتين|(?:شخص|فرد|نفر|مقعد|كرسي|كرت|بطاقت|دعوت|تذكرت|مرافقت?)(?:ان|ين)|two",
  "ثلاثه?|three",
  "اربعه?|four",
  "خمسه?|five",
  "سته?|six",
  "سبعه?|seven",
  "ثمان(?:يه?)?|eight",
  "تسعه?|nine",
  "عشره?|ten",
].map((pattern) => new RegExp(`^(?:${pattern})(?: (?!عشر)\\D*)?$`));

const WITHOUT_GUEST = /^\+|^[^+]*(?:مرافق|\+$)/;

/** A count as people write it ("٣", "3.0", "3 أشخاص", "2+1", "شخصين"), or NaN. */
export function readCount(cell: string): number {
  if (/^\d+(?:\.\d+e\+?\d+|e\+?\d+)?$/i.test(cell)) return Number(cell);
  const text = foldText(cell).replace(/(?<=\d)[.,٫]0+(?!\d)/, "");
  const [, first, second = 0] = /^[^\d-]*(\d+)(?: ?\+ ?(\d+))?\D*$/.exec(text) ?? [];
  if (first) return Number(first) + Number(second);
  const spelled = NUMBER_WORDS.findIndex((pattern) => pattern.test(text));
  return spelled < 0 ? Number.NaN : spelled;
}

/**
 * The whole party, the guest included, from the filled cells of each kind. Undefined when there is
 * none, and NaN when one is unreadable.
 */
export function readSeats(seats: string[], companions: string[] = []): number | undefined {
  const sum = (cells: string[]): number =>
    cells.reduce((total, cell) => total + readCount(cell), 0);
  // "+2" and "مرافقان" leave the guest out, whichever column they stand in.
  if (seats.length > 0) return sum(seats) + Number(seats.every((cell) => WITHOUT_GUEST.test(cell)));
  return companions.length > 0 ? 1 + sum(companions) : undefined;
}
