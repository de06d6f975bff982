import { foldText } from "../basics/arabic.ts";

/** Makes a search by name, in any order of its words, or by the last digits of the phone. */
export function searchOver<Guest extends { name: string; phoneEnd: string }>(
  guests: Guest[],
): (query: string) => Guest[] {
  // Spaces go, because عبد الله and عبدالله are one name.
  const names = guests.map((guest) => foldText(guest.name).replaceAll(" ", ""));
  return (query) => {
    const folded = foldText(query);
    if (/^\+?[\d\s-]+$/.test(folded)) {
      const digits = folded.replace(/\D/g, "").slice(-4);
      return guests.filter((guest) => guest.phoneEnd.includes(digits));
    }
    const words = folded.split(" ");
    return guests.filter((_, index) => words.every((word) => names[index]?.includes(word)));
  };
}
