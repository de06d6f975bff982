/**
 * Maps one or more tags to the phrases that mean them. Phrases are separated by commas or line
 * breaks. `(a|b)` is a choice and `(a|)` an optional part. Spelling is compared after `wordsOf`,
 * so hamza, taa marbuta, doubled letters, ض/ظ and ذ/ز need no second entry.
 */
export type Vocabulary = Record<string, string>;

function expand(pattern: string): string[] {
  const choice = /\(([^()]*)\)/.exec(pattern);
  if (!choice) return [pattern];
  const [whole, options = ""] = choice;
  return options.split("|").flatMap((option) => expand(pattern.replace(whole, option)));
}

export function phrasesOf(list: string): string[] {
  return list
    .split(/[,،\n]/)
    .flatMap(expand)
    .filter((phrase) => phrase.trim() !== "");
}
