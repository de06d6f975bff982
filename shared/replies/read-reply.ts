import { type Clause, clausesOf, has, hasOnly, numbersIn } from "./clauses.ts";
import { applyGrammar } from "./grammar.ts";
import type { Intent } from "./intents.ts";
import { type Answer, readAnswer } from "./read-answer.ts";
import { readTopic, TOPICS, type Topic } from "./read-topic.ts";
import { tagText } from "./tag-text.ts";

/** Nobody answers an invitation at such length, and the grammar's cost grows with it. */
const MAX_LENGTH = 700;

/** All that one message says. */
export interface Reading {
  stop: boolean;
  answer?: Answer;
  topics: Topic[];
  /** The message is one number, which means something else after a question of ours. */
  number?: number;
  /**
   * What is left when there is no answer: `noise` is a greeting or a machine's text, `hesitation` is
   * plainly about attending but undecided, or may be a stop, `unclear` may bear on attending, and `chat` does not.
   */
  remainder?: "noise" | "chat" | "unclear" | "hesitation";
}

function asksToStop(clauses: Clause[]): boolean {
  const tags = clauses.flat();
  if (has(tags, "pass map come coming")) return false;
  const firm = (clause: Clause): boolean =>
    has(clause, "unsubscribe") && !has(clause, "not no asker");
  const bare = (clause: Clause): boolean =>
    has(clause, "stop") && hasOnly(clause, "stop more me we wished at want send sorry but");
  return clauses.some(firm) || (clauses.some(bare) && !has(tags, "maybe they"));
}

function loneNumber(words: Clause): number | undefined {
  const said = words.filter(
    (tag) =>
      !hasOnly(
        [tag],
        ", and but small it everyone kind thank warm greet willing me we will total people afterall",
      ),
  );
  if (said.length !== 1) return undefined;
  return has(said, "alone") ? 1 : numbersIn(said, "n d nth")[0];
}

function remainderOf(tags: Clause): Reading["remainder"] {
  const attendance = "come coming absent cannot apology";
  if (has(tags, "halt")) return "hesitation";
  if (has(tags, attendance) && !has(tags, "x unsure they asker")) return "hesitation";
  const relevant = `${attendance} yes no not never maybe could they but away wished without lapse cross n d all plus some`;
  return has(tags, relevant) ? "unclear" : "chat";
}

/** «جايين كلنا» brings others, though the grammar drops the word that says so. */
function withEveryone(answer: Answer | undefined, words: Clause): Answer | undefined {
  const uncounted = answer?.attending && answer.seats === undefined;
  const allOfUs = has(words, "everyone") && has(words, "we");
  return uncounted && allOfUs ? { ...answer, withCompanions: true } : answer;
}

/**
 * Reads a message as a first answer to an invitation. It never guesses: see `readAnswer`.
 * `knownNames` are texts that hold the names of the event and of the guest.
 */
export function readReply(text: string, knownNames: string[] = []): Reading {
  const nothing = { stop: false, topics: [] };
  if (text.length > MAX_LENGTH) return { ...nothing, remainder: "unclear" };
  const tagged = tagText(text, knownNames);
  const words = tagged.split(" ").filter(Boolean);
  if (has(words, "machine") || (has(words, "greet") && hasOnly(words, "greet and , ?"))) {
    return { ...nothing, remainder: "noise" };
  }

  const clauses = clausesOf(applyGrammar(tagged));
  if (asksToStop(clauses)) return { ...nothing, stop: true };
  const topics = TOPICS.filter((topic) => clauses.some((clause) => readTopic(clause) === topic));
  const statements = clauses.filter((clause) => !readTopic(clause) || has(clause, "maybe"));
  const answer = withEveryone(readAnswer(statements), words);
  const understood = answer !== undefined || (topics.length > 0 && statements.length === 0);
  return {
    stop: false,
    answer,
    topics,
    number: loneNumber(words),
    remainder: understood ? undefined : remainderOf(statements.flat()),
  };
}

/** The main intent of a reading. An answer outranks a question in the same message. */
export function intentOf({ stop, answer, topics }: Reading): { intent: Intent; seats?: number } {
  if (stop) return { intent: "stop" };
  if (!answer) return { intent: topics[0] ?? "none" };
  if (!answer.attending) return { intent: "decline" };
  return { intent: "accept", ...(answer.seats !== undefined && { seats: answer.seats }) };
}
