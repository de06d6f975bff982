import { MAX_SEATS } from "../basics/domain.ts";
import { ASKING } from "./words/asking.ts";
import { ATTENDING } from "./words/attending.ts";
import { COURTESY } from "./words/courtesy.ts";
import { DECLINING } from "./words/declining.ts";
import { DOUBTING } from "./words/doubting.ts";
import { PARTY } from "./words/party.ts";
import { phrasesOf } from "./words/vocabulary.ts";
import { wordsOf } from "./words-of.ts";

/** A phrase listed twice keeps the meaning that it has in the earlier vocabulary. */
const PHRASES = new Map(
  [ATTENDING, DECLINING, PARTY, ASKING, COURTESY, DOUBTING]
    .flatMap((vocabulary) => Object.entries(vocabulary))
    .flatMap(([tags, list]) => phrasesOf(list).map((phrase) => [wordsOf(phrase).join(" "), tags]))
    .reverse() as [string, string][],
);
const LONGEST_PHRASE = 7;

/** Particles that are written, or mistyped, as part of the next word. */
const PREFIXES = {
  و: "and",
  ف: ",",
  ما: "not",
  مش: "not",
  مو: "not",
  لن: "not",
  راح: "will",
  رح: "will",
  يا: "o",
};

const SYMBOLS: [RegExp, string][] = [
  [/^[?؟❓❔]$/u, "?"],
  [/^[+➕]$/u, "with"],
  [/^&$/, "and"],
  [/^[🤔🤷🤞😜😝🤪🙃/]$/u, "maybe"],
  [/^[❌❎✖🚫👎]$/u, "cross"],
  [/^\d{1,2}[:.]\d\d$/, "manner"],
  [/^[\p{L}\d]/u, "x"],
];

interface Match {
  tags: string;
  length: number;
}

function longestPhrase(words: string[]): Match | undefined {
  for (let length = words.length; length > 0; length--) {
    const tags = PHRASES.get(words.slice(0, length).join(" "));
    if (tags !== undefined) return { tags, length };
  }
  return undefined;
}

function knownPhrase(words: string[]): Match | undefined {
  const [first = "", ...rest] = words;
  const whole = longestPhrase(words);
  if (whole) return whole;
  for (const [prefix, tag] of Object.entries(PREFIXES)) {
    if (!first.startsWith(prefix)) continue;
    const stem = first.slice(prefix.length);
    // Collapsing the doubled letter of "مااقدر" removed the verb's own alif.
    const stems = prefix.endsWith("ا") ? [`ا${stem}`, stem] : [stem];
    const match = stems.map((word) => knownPhrase([word, ...rest])).find(Boolean);
    if (match && stem.length > 1) return { ...match, tags: `${tag} ${match.tags}` };
  }
  return undefined;
}

function tagOther(word: string): string {
  if (/^(0|[1-9]\d?)$/.test(word) && Number(word) <= MAX_SEATS) return `d${word}`;
  if (/^و\p{L}{4}/u.test(word)) return "and x";
  return SYMBOLS.find(([symbol]) => symbol.test(word))?.[1] ?? ",";
}

/**
 * Turns a message into a line of tags, one for each phrase that it holds: `x` for a word that we do
 * not know, and a comma for punctuation, an emoji or a line break. Lines quoted with ">" are left out.
 */
export function tagText(text: string): string {
  const ownLines = text.split("\n").filter((line) => !line.trimStart().startsWith(">"));
  const words = wordsOf(ownLines.join(" , "));
  const tags: string[] = [];
  for (let at = 0; at < words.length; ) {
    const match = knownPhrase(words.slice(at, at + LONGEST_PHRASE));
    tags.push(match?.tags ?? tagOther(words[at] ?? ""));
    at += match?.length ?? 1;
  }
  return tags.join(" ");
}
