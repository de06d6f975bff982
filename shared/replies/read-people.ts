import type { Answer } from "./read-answer.ts";
import { readReply } from "./read-reply.ts";
import { foldWord, wordsOf, writtenWordsOf } from "./words-of.ts";

// Reads which of the people on a shared phone a reply is about. Like `readReply`, it never guesses.

export interface Person {
  name: string;
  seats: number;
}

const setOf = (words: string): Set<string> => new Set(wordsOf(words));

const EVERYONE = setOf(
  "كلنا كلانا كلتانا جميعنا جميعا الجميع الكل اثنيننا ثنتيننا الاثنين الاثنتين الثنتين both all",
);
/** They add nothing beside «كلنا» or a name. */
const FILLERS = setOf("و ، , . - : and of us فقط بس only just");
const ME = setOf("أنا me i");
/** Parts of a name that tell nobody apart. */
const NAME_LINKS = setOf("أم أبو بن بنت ابن آل عبد حرم mr mrs ms al bin");
/** A name after one of these is not the subject, and «كلنا» may have an exception. */
const QUALIFIERS = setOf("مع بدون إلا عدا ماعدا غير يا عن بدل أو مو مش with without except or");

const THIRD_PERSON = /^(و?)([بسح]?)[تي](حضر|جي|جيء|عتذر|قدر|ستطيع|تمكن)$/;

/** «بتحضر» becomes «بأحضر», since the reader knows only people who speak for themselves. */
function inFirstPerson(words: string[]): string {
  return words
    .map((word) => word.replace(THIRD_PERSON, "$1$2أ$3").replace(/^(is|are)$/, "am"))
    .join(" ");
}

interface Word {
  written: string;
  folded: string;
  /** The place in the list of the one person whose name has this word. */
  person?: number;
  /** It is part of some name, if not a telling one. */
  inName: boolean;
}

function markNames(text: string, people: Person[]): Word[] {
  const names = people.map(({ name }) => wordsOf(name));
  const ownersOf = (word: string): number[] =>
    names.flatMap((name, index) => (name.includes(word) ? index : []));
  return writtenWordsOf(text).map((written) => {
    const whole = foldWord(written);
    const bare = whole.replace(/^و/, "");
    const folded = ownersOf(whole).length === 0 && ownersOf(bare).length > 0 ? bare : whole;
    const owners = ownersOf(folded);
    const tells = owners.length === 1 && !NAME_LINKS.has(folded);
    return { written, folded, person: tells ? owners[0] : undefined, inName: owners.length > 0 };
  });
}

const saysSomething = ({ folded, inName }: Word): boolean =>
  !inName && !FILLERS.has(folded) && !EVERYONE.has(folded) && !ME.has(folded.replace(/^و/, ""));

function answerIn(words: Word[]): Answer | undefined {
  const said = words.filter(saysSomething).map(({ written }) => written);
  const answer = readReply(inFirstPerson(said)).answer;
  return answer && { ...answer, withCompanions: undefined };
}

function namedIn(words: Word[], people: Person[]): number[] {
  const named = [...new Set(words.flatMap(({ person }) => person ?? []))];
  const everyone = people.map((_, index) => index);
  if (words.some(({ folded }) => EVERYONE.has(folded))) return named.length === 0 ? everyone : [];
  // «أنا ونورة» leaves no doubt when only one other person has the phone.
  const addsSpeaker = words.some(
    ({ folded }, at) =>
      (folded.startsWith("و") && ME.has(folded.slice(1))) ||
      (ME.has(folded) && /^(و|and$)/.test(words[at + 1]?.written ?? "")),
  );
  if (!addsSpeaker) return named;
  return named.length === people.length - 1 ? everyone : [];
}

/** Whom a reply that says nothing else names, by their places in the list. */
export function readChoice(text: string, people: Person[]): number[] {
  const words = markNames(text, people);
  return words.some(saysSomething) ? [] : namedIn(words, people);
}

/** Cuts before each name that follows something said: «نورة بتحضر | وسارة تعتذر». */
function clausesBySubject(words: Word[]): Word[][] {
  const clauses: Word[][] = [];
  for (const word of words) {
    const last = clauses.at(-1);
    if (last && !(word.inName && last.some(saysSomething))) last.push(word);
    else clauses.push([word]);
  }
  return clauses;
}

/** The answer of each person whom a reply clearly speaks for. Empty when it could mean either. */
export function readPeople(text: string, people: Person[]): Map<number, Answer> {
  const none = new Map<number, Answer>();
  const words = markNames(text, people);
  if (words.some(({ folded }) => QUALIFIERS.has(folded) || folded === "?" || folded === "؟")) {
    return none;
  }
  if (namedIn(words, people).length === 0 && !words.some(({ inName }) => inName)) {
    return countedIn(readReply(text).answer, people);
  }

  const [first = [], second = [], ...rest] = clausesBySubject(words);
  // «سأحضر، نورة» is signed. «سأحضر ونورة» adds her to someone unnamed.
  const endsInName = rest.length === 0 && second.length > 0 && !second.some(saysSomething);
  const isAdded = second[0] && foldWord(second[0].written) !== second[0].folded;
  const hasSpeaker = first.some(({ folded }) => ME.has(folded));
  if (endsInName && (first.some(({ inName }) => inName) || (isAdded && !hasSpeaker))) return none;

  const answers = new Map<number, Answer>();
  for (const clause of endsInName ? [words] : clausesBySubject(words)) {
    const [named, answer] = [namedIn(clause, people), answerIn(clause)];
    const isGreeting =
      readReply(inFirstPerson(clause.map(({ written }) => written))).remainder === "noise";
    if (named.length === 0 && isGreeting) continue;
    if (named.length === 0 || !answer || named.some((index) => answers.has(index))) return none;
    // One count for several people cannot be shared out, unless it is all their seats.
    if (named.length > 1 && answer.seats !== undefined) {
      return named.length === people.length ? countedIn(answer, people) : none;
    }
    for (const index of named) answers.set(index, answer);
  }
  return answers;
}

/** «جايين 2» from two people with a seat each. */
function countedIn(answer: Answer | undefined, people: Person[]): Map<number, Answer> {
  const allSeats = people.reduce((total, { seats }) => total + seats, 0);
  if (answer?.seats !== allSeats) return new Map();
  return new Map(people.map(({ seats }, index) => [index, { attending: true, seats }]));
}
