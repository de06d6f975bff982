import { foldText } from "../../../shared/arabic.ts";

/** Each pattern's place in the list is the number that it spells. */
const NUMBER_WORDS = [
  "صفر|لا|بدون|بلا|no|zero|false",
  "واحده?|شخص|فرد|مقعد|مرافقه?|نعم|one|yes|true",
  "اثن(?:ان|ين|تان|تين)|(?:شخص|فرد|مقعد|مرافق)(?:ان|ين)|two",
  "ثلاثه?|three",
  "اربعه?|four",
  "خمسه?|five",
  "سته?|six",
  "سبعه?|seven",
  "ثمانيه?|eight",
  "تسعه?|nine",
  "عشره?|ten",
].map((pattern) => new RegExp(`^(?:${pattern})(?: (?!عشر)\\D*)?$`));

/** A count as people write it ("٣", "3.0", "3 أشخاص", "2+1", "شخصين"), or NaN. */
export function readCount(cell: string): number {
  if (/^\d+$/.test(cell)) return Number(cell);
  const text = foldText(cell).replace(/(?<=\d)[.,٫]0+(?!\d)/, "");
  const [, first, second = 0] = /^[^\d-]*(\d+)(?: ?\+ ?(\d+))?\D*$/.exec(text) ?? [];
  if (first) return Number(first) + Number(second);
  const spelled = NUMBER_WORDS.findIndex((pattern) => pattern.test(text));
  return spelled < 0 ? Number.NaN : spelled;
}

interface SeatCells {
  seats: string;
  companions: string;
  children: string;
}

/** The whole party, the guest included. Undefined when the list does not say, NaN when unreadable. */
export function readSeats({ seats, companions, children }: SeatCells): number | undefined {
  if (!seats && !companions && !children) return undefined;
  // "+2" and "مرافقان" leave the guest out, whichever column they stand in.
  const leavesGuestOut = /^\+|^[^+]*(?:مرافق|\+$)/.test(seats);
  const adults = seats
    ? readCount(seats) + Number(leavesGuestOut)
    : 1 + (companions ? readCount(companions) : 0);
  return adults + (children ? readCount(children) : 0);
}
