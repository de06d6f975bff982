/** The tags between two pauses. */
export type Clause = string[];

const PAUSE = /(?<=^| )(?:,|and|kind|greet|afterall)(?= |$)|(?<=\?)|(?= but\b)|(?= away\b)/;

/** A question mark stays with the clause that it ends, and "but" with the one that it opens. */
export function clausesOf(tags: string): Clause[] {
  return tags
    .replace(/ , \?/g, " ?")
    .split(PAUSE)
    .map((clause) => clause.split(" ").filter(Boolean))
    .filter((clause) => clause.some((tag) => tag !== "?" && tag !== "but"));
}

function isAmong(tag: string, names: string): boolean {
  return names.split(" ").includes(tag.replace(/\d+$/, ""));
}

/** `names` is a list of tags with spaces between. A tag that carries a number is named without it. */
export function has(clause: Clause, names: string): boolean {
  return clause.some((tag) => isAmong(tag, names));
}

export function hasOnly(clause: Clause, names: string): boolean {
  return clause.every((tag) => isAmong(tag, names));
}

/** The numbers that the tags of one name carry. */
export function numbersIn(clause: Clause, name: string): number[] {
  return clause.filter((tag) => isAmong(tag, name)).map((tag) => Number(tag.replace(/^\D+/, "")));
}
