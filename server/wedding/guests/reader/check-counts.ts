import { type Line, withDoubt } from "./pair-lines.ts";

/** A bare number above this is more often a table, a flat or an age than a party. */
export const USUAL_PARTY = 10;
/** Seats may run 1, 2, 3 by chance. This many in a row number the lines. */
const SURELY_SERIAL = 5;

/** Judges the numbers that have no word beside them, by how the whole list uses such numbers. */
export function checkCounts<L extends Line>(lines: L[]): L[] {
  const guests = lines.filter(({ phone }) => phone);
  const bare = guests.filter(({ bareCount }) => bareCount).map(({ seats }) => Number(seats));
  const risesByOne = bare.length >= 3 && bare.every((count, at) => count === at + 1);
  const isHabit = bare.length > guests.length / 2;
  const serials = guests.flatMap(({ serial }) => serial ?? []);
  const steps = serials.filter((serial, at) => at === 0 || serial > (serials[at - 1] ?? 0));
  const areSerials = serials.length < 2 || steps.length > 0.7 * serials.length;

  return lines.map((line) => {
    const { bareCount, seats, serial = 0 } = line;
    const doubted = (words: string): L => ({
      ...line,
      ...withDoubt(line, { code: "unsure_seats", words }),
    });
    if (!bareCount) return !seats && !areSerials && serial > 1 ? doubted(String(serial)) : line;
    if (risesByOne && bare.length >= SURELY_SERIAL) return { ...doubted(seats), seats: "" };
    const isOdd = Number(seats) > USUAL_PARTY || (bareCount === "beside name" && !isHabit);
    return risesByOne || isOdd ? doubted(seats) : line;
  });
}
