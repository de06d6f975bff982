const ZERO_WIDTH_SPACE = "\u200b";
const GAP_BETWEEN_WORDS = /(?<=\p{L}\p{Mn}*) (?=\p{L})/gu;

const DETAIL_ORDERS = [
  ["date", "time", "venue"],
  ["venue", "date", "time"],
  ["time", "date", "venue"],
] as const;

/**
 * FNV-1a with a final mix. It is seeded by the guest's id, so a preview matches the real message.
 */
export function hashOf(seed: string): number {
  let hash = 0x811c9dc5;
  for (const letter of seed) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return Math.imul(hash ^ (hash >>> 16), 0x85ebca6b) >>> 0;
}

export function detailOrder(seed: string): (typeof DETAIL_ORDERS)[number] {
  return DETAIL_ORDERS[hashOf(seed) % DETAIL_ORDERS.length] ?? DETAIL_ORDERS[0];
}

/**
 * Adds an invisible mark to about half of the gaps between words. It is for our own phrases before
 * they are filled in: only there is it certain that no gap lies within a name, number or link.
 */
export function addInvisibleMarks(phrase: string, seed: string): string {
  return phrase.replace(GAP_BETWEEN_WORDS, (gap, offset: number) =>
    hashOf(`${offset}${seed}`) >>> 31 ? gap + ZERO_WIDTH_SPACE : gap,
  );
}
