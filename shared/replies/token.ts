/** One phrase of a message. */
export interface Token {
  /** Its tags, with spaces between. A word that is dropped has none. */
  tags: string;
  /** Its words as they are compared with the vocabulary. */
  folded: string;
  /** Its words with their hamza, taa marbuta and stretched letters. */
  written: string;
}

/** The tags of these tokens as one line. */
export function lineOf(tokens: Token[]): string {
  return tokens.flatMap(({ tags }) => tags || []).join(" ");
}
