import { lineOf, type Token } from "./token.ts";
import { NAMES, NAMES_OR_WORDS } from "./words/names.ts";
import { wordsOf, writtenWordsOf } from "./words-of.ts";

const unstretched = (word: string): string => word.replace(/(\p{L})\1+/gu, "$1");

const PLAIN_NAMES = new Set(writtenWordsOf(NAMES).map(unstretched));
const DOUBTFUL_NAMES = new Set(wordsOf(NAMES_OR_WORDS));

/** What is joined to the front of a name: "and", "for", "with" and the "O" of calling. */
const PARTICLES = ["", "و", "ل", "ول", "ب", "يا"];

/** The next word is a name, whatever else it could mean. */
const CALLS = /^و?(?:يا|(?:يا?)?(?:ابو|بو|ام)|عبد)$/;
const NEVER_A_NAME = /^(?:ما|مو|مش|مب|لن|لم|لا|عبد|يا|\P{L}.*|[a-z].*)$/u;

const AFTER_BLESSING = /(?:^| )(?:kind|warm|praise|thank|name|called)(?: (?:small|and))*$/;
const BEFORE_VERB = /^(?:we |will )*(?:attend|come|coming|able)\b/;
const FIRST_PERSON = /^(?:(?:yes|willing|sorry) )*(?:we|me|come|honoured|not (?:we )?able)\b/;
const FIRM_ANSWER = /^(?:(?:yes|willing) )*(?:(?:we )?come|honoured|not (?:we )?able)\b/;
const CONGRATULATES = /(?:مبروك|مبارك|congrats|congratulations)$/;
const AFTER_ANSWER = /(?:^| )(?:come|we coming|attend|willing|yes)$/;

/** Each word also without its "and", since an event is «زواج فهد وآية». */
function wordsInNames(texts: string[]): Set<string> {
  const words = texts.flatMap(wordsOf).flatMap((word) => [word, word.replace(/^و/, "")]);
  return new Set(words.filter((word) => /^\p{L}{2}/u.test(word)));
}

function couldBeName({ folded, tags }: Token): boolean {
  const isOurs = /title|not.* able|apology|absent/.test(tags);
  return !isOurs && !folded.includes(" ") && !NEVER_A_NAME.test(folded);
}

function isAmong(names: Set<string>, word: string): boolean {
  return PARTICLES.some(
    (joined) => word.startsWith(joined) && names.has(word.slice(joined.length)),
  );
}

/** A known name may hold any word, so one of ours in it is not taken for a name on that ground alone. */
function isName(token: Token, before: Token[], after: string, known: Set<string>): boolean {
  const { folded, written, tags } = token;
  if (isAmong(PLAIN_NAMES, unstretched(written))) return true;
  const isKnown = isAmong(known, folded);
  const followsCongratulation = CONGRATULATES.test(before.at(-1)?.folded ?? "");
  // After «مبروك», a word with "for" in front is whoever is congratulated. «لربما» only looks so.
  const isCongratulated = followsCongratulation && /^ل.../.test(folded) && FIRM_ANSWER.test(after);
  if (/^(?:and )?x$/.test(tags)) return isKnown || isCongratulated;
  if (folded === "may") return followsCongratulation && after.startsWith(",");
  const blessed = AFTER_BLESSING.test(lineOf(before));
  if (!isAmong(DOUBTFUL_NAMES, folded)) {
    const endsClause = /^(?:,|kind|$)/.test(after);
    const isAnswer = /\b(?:yes|come|coming|attend|stop)$/.test(tags);
    const congratulated = folded === "نعم" && /مبروك$/.test(before.at(-1)?.folded ?? "");
    return (isKnown || congratulated) && blessed && endsClause && isAnswer;
  }
  // «مرح احضر» is "I won't come", unless the bride is Marah.
  if (/\b(?:not|no|we|me|able)\b/.test(tags) && BEFORE_VERB.test(after)) return isKnown;
  if (/^(?:and )?(?:me|we|willing)$/.test(tags) && !isKnown) return false;
  // «لما» and «إلا» set a condition when more words follow them.
  if (tags.endsWith("maybe") && /^(?:x|kin|family|attend|able)/.test(after)) return false;
  return blessed || /^kind\b/.test(after) || (isKnown && after !== "" && tags !== "yes");
}

/** A name that is spoken to is a pause. Any other may be who is coming, like any unknown word. */
function tagsOfName({ folded, written }: Token, before: string, after: string): string {
  const ownLetter = PLAIN_NAMES.has(written) && !/^وو/.test(written);
  const joined = folded.startsWith("و") && !ownLetter;
  if (/(?:^| )called(?: and)?$/.test(before) && !/^(?:coming|apology)/.test(after)) return "called";
  const opens = /(?:^|(?:^| )(?:,|greet))$/.test(before) && !joined && !after.startsWith("come");
  const blessed = AFTER_BLESSING.test(before);
  const isDoubtful = DOUBTFUL_NAMES.has(folded) && !isAmong(PLAIN_NAMES, written);
  if ((opens || blessed) && FIRST_PERSON.test(after) && !isDoubtful) return "called";
  const closes = /^(?:,|kind|$)/.test(after);
  if (closes && !joined && (opens || AFTER_ANSWER.test(before))) return "called";
  return joined ? "and name" : "name";
}

/**
 * Keeps names from being read as words: «ولاء» is not "and no". `knownNames` are texts that hold the
 * names of the event and of the guest.
 */
export function markNames(tokens: Token[], knownNames: string[]): Token[] {
  const known = wordsInNames(knownNames);
  const marked: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    const after = lineOf(tokens.slice(index + 1));
    const previous = marked.at(-1);
    const isCalled = CALLS.test(previous?.folded ?? "") && couldBeName(token);
    if (previous && isCalled) {
      // «يا آية» and «يا أم آية» speak to her, while «أم آية» may speak of her.
      const spokenTo = /(?:^| )o(?: title| x)*$/.test(lineOf(marked));
      if (previous.folded === "عبد") previous.tags = "";
      marked.push({ ...token, tags: spokenTo ? "called" : "name" });
    } else if (!token.folded.includes(" ") && isName(token, marked, after, known)) {
      marked.push({ ...token, tags: tagsOfName(token, lineOf(marked), after) });
    } else {
      marked.push(token);
    }
  }
  return marked;
}
