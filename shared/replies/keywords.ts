import { foldText } from "../basics/arabic.ts";

export const KEYWORD_MATCHES = ["contains", "exact"] as const;
type KeywordMatch = (typeof KEYWORD_MATCHES)[number];

export interface Keyword {
  keyword: string;
  match: KeywordMatch;
}

/** Keywords and messages are compared by their letters and digits alone. */
export function keywordForm(text: string): string {
  return foldText(text)
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** The keyword that fits a message best: an exact one, or else the longest that it contains. */
export function matchKeyword<Entry extends Keyword>(
  entries: Entry[],
  text: string,
): Entry | undefined {
  const message = keywordForm(text);
  const rank = ({ keyword, match }: Entry): number =>
    match === "exact" ? Number.MAX_SAFE_INTEGER : keyword.length;
  return entries
    .filter(({ keyword, match }) =>
      match === "exact" ? message === keywordForm(keyword) : message.includes(keywordForm(keyword)),
    )
    .toSorted((one, other) => rank(other) - rank(one))[0];
}
