import { MAX_SEATS } from "../basics/domain.ts";
import { dropExclamations } from "./drop-exclamations.ts";
import { markNames } from "./mark-names.ts";
import { lineOf, type Token } from "./token.ts";
import { ASKING } from "./words/asking.ts";
import { ATTENDING } from "./words/attending.ts";
import { COURTESY } from "./words/courtesy.ts";
import { DECLINING } from "./words/declining.ts";
import { DOUBTING } from "./words/doubting.ts";
import { PARTY } from "./words/party.ts";
import { phrasesOf } from "./words/vocabulary.ts";
import { foldWord, wordsOf, writtenWordsOf } from "./words-of.ts";

/** A phrase listed twice keeps the meaning that it has in the earlier vocabulary. */
const PHRASES = new Map(
  [ATTENDING, DECLINING, PARTY, ASKING, COURTESY, DOUBTING]
    .flatMap((vocabulary) => Object.entries(vocabulary))
    .flatMap(([tags, list]) => phrasesOf(list).map((phrase) => [wordsOf(phrase).join(" "), tags]))
    .reverse() as [string, string][],
);
const LONGEST_PHRASE = 7;

const ANYTHING = /^/;
const VERB =
  /^(?:we |me )?(?:able|attend|come|coming|will|want|miss|yes|maybe|they|away|have|past)/;

/**
 * Particles that are written, or mistyped, as part of the next word, each with its tag and what it
 * can stand before. «مالك» is a name, and not "not" before «لك».
 */
const PREFIXES: [prefix: string, tag: string, before: RegExp][] = [
  ["و", "and", ANYTHING],
  ["ف", ",", ANYTHING],
  ["ما", "not", VERB],
  ["مش", "not", VERB],
  ["مو", "not", VERB],
  ["لن", "not", VERB],
  ["راح", "will", VERB],
  ["رح", "will", VERB],
  ["يا", "o", /^(?:title|kin|family|warm|kind|greet|praise|$)/],
];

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
  for (const [prefix, tag, before] of PREFIXES) {
    if (!first.startsWith(prefix)) continue;
    const stem = first.slice(prefix.length);
    // Collapsing the doubled letter of "مااقدر" removed the verb's own alif.
    const stems = prefix.endsWith("ا") ? [`ا${stem}`, stem] : [stem];
    const match = stems.map((word) => knownPhrase([word, ...rest])).find(Boolean);
    if (match && stem.length > 1 && before.test(match.tags))
      return { ...match, tags: `${tag} ${match.tags}`.trim() };
  }
  return undefined;
}

function tagOther(word: string): string {
  if (/^(0|[1-9]\d?)$/.test(word) && Number(word) <= MAX_SEATS) return `d${word}`;
  if (/^و\p{L}{4}/u.test(word)) return "and x";
  return SYMBOLS.find(([symbol]) => symbol.test(word))?.[1] ?? ",";
}

function tokensOf(text: string): Token[] {
  const written = writtenWordsOf(text);
  const words = written.map(foldWord);
  const tokens: Token[] = [];
  for (let at = 0; at < words.length; ) {
    const match = knownPhrase(words.slice(at, at + LONGEST_PHRASE));
    const end = at + (match?.length ?? 1);
    tokens.push({
      tags: match?.tags ?? tagOther(words[at] ?? ""),
      folded: words.slice(at, end).join(" "),
      written: written.slice(at, end).join(" "),
    });
    at = end;
  }
  return tokens;
}

/**
 * Turns a message into a line of tags, one for each phrase that it holds: `x` for a name or a word
 * that we do not know, and a comma for punctuation, an emoji, a line break, an exclamation or
 * someone who is spoken to. Lines quoted with ">" are left out.
 */
export function tagText(text: string, knownNames: string[] = []): string {
  const ownLines = text.split("\n").filter((line) => !line.trimStart().startsWith(">"));
  const tokens = markNames(tokensOf(ownLines.join(" , ")), knownNames);
  return lineOf(dropExclamations(tokens))
    .replace(/\b(?:(?:o|title) )*called\b/g, "o x")
    .replace(/\bname\b/g, "x");
}
