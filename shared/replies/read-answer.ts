import { MAX_SEATS } from "../basics/domain.ts";
import { type Clause, has, hasOnly, numbersIn } from "./clauses.ts";

export interface Answer {
  attending: boolean;
  /** The whole party, the guest included. */
  seats?: number;
  /** Others are coming too, and the guest did not say how many. */
  withCompanions?: true;
}

const PARTY = "all plus also some alone";
const ACCEPTING = `come coming yes ${PARTY}`;
const DECLINING = "absent cannot apology no";

/** All that may share a clause with an answer. Any other word could turn its meaning. */
const BESIDE_YES = `${ACCEPTING} me we willing manner but sorry`;
const BESIDE_COMING = `${BESIDE_YES} event place day on at`;
const BESIDE_NO = `${DECLINING} me we but sorry away wished`;
const BESIDE_APOLOGY = `${BESIDE_NO} event day hour on more`;

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Undefined unless all that the guest said about their party gives one number. */
function headCount(tags: Clause): number | undefined {
  if (has(tags, "some kin family")) return undefined;
  const others = numbersIn(tags, "plus");
  // "We are coming with our son" does not say how many "we" are.
  if (others.length > 0 && has(tags, "we") && !has(tags, "me")) return undefined;
  const counts = new Set([
    ...numbersIn(tags, "all").map((all) => all + sum(numbersIn(tags, "also"))),
    ...(others.length > 0 ? [1 + sum(others)] : []),
    ...(has(tags, "alone") ? [1] : []),
  ]);
  const [count] = counts;
  return counts.size === 1 && count !== undefined && count <= MAX_SEATS ? count : undefined;
}

function readAcceptance(clauses: Clause[]): Answer | undefined {
  const tags = clauses.flat();
  if (has(tags, "away wished cross never miss unsure") || tags.includes("all0")) return undefined;
  const own = clauses.filter((clause) => has(clause, ACCEPTING));
  const rest = clauses.filter(
    (clause) =>
      !hasOnly(clause, "me we willing manner but sorry event day") && !own.includes(clause),
  );
  const understood = own.every((clause) =>
    hasOnly(clause, has(clause, "come coming") ? BESIDE_COMING : BESIDE_YES),
  );
  const explicit =
    has(tags, "come") || (has(tags, "coming") && has(tags, `we willing yes ${PARTY}`));
  const tolerable = (clause: Clause): boolean =>
    explicit && !has(clause, "but not past") && (has(clause, "?") || !has(clause, "n d"));
  if (!understood || !rest.every(tolerable)) return undefined;

  const seats = headCount(tags);
  if (seats !== undefined) return { attending: true, seats };
  if (!has(tags, "come coming yes")) return undefined;
  const accompanied =
    has(tags, "some plus also") || clauses.some((clause) => has(clause.slice(0, 1), "kin family"));
  return { attending: true, ...(accompanied && { withCompanions: true }) };
}

function readRefusal(clauses: Clause[]): Answer | undefined {
  const tags = clauses.flat();
  const excused = has(tags, "away wished");
  const regretted = has(tags, "away") && has(tags, "sorry wished");
  if ((!has(tags, DECLINING) && !regretted) || has(tags, "unsure")) return undefined;

  const explicit =
    has(tags, "absent") || (has(tags, "cannot apology") && excused && !has(tags, "lapse"));
  const understood = (clause: Clause): boolean => {
    if (has(clause, "no") && !has(clause, "absent cannot apology"))
      return hasOnly(clause, BESIDE_NO);
    if (has(clause, DECLINING)) return hasOnly(clause, BESIDE_APOLOGY);
    return (explicit && !has(clause, "able")) || hasOnly(clause, `${BESIDE_APOLOGY} willing`);
  };
  return clauses.every(understood) ? { attending: false } : undefined;
}

/**
 * An answer counts only when every word of its own clause is understood and nothing in the message
 * doubts or contradicts it. Unknown words in other clauses are allowed only beside an explicit
 * answer, such as "I will attend", and never beside a bare yes or no.
 */
export function readAnswer(clauses: Clause[]): Answer | undefined {
  const tags = clauses.flat();
  if (has(tags, "maybe they could")) return undefined;
  if (!has(tags, ACCEPTING)) return readRefusal(clauses);
  return has(tags, DECLINING) ? undefined : readAcceptance(clauses);
}
