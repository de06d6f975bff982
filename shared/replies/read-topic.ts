import { type Clause, has, hasOnly } from "./clauses.ts";

export const TOPICS = ["pass", "where", "when"] as const;
export type Topic = (typeof TOPICS)[number];

const REQUEST = "send want could";
const PLAIN = `${REQUEST} where when asker ? place map hour pass event day starts me we will able on at but sorry more wished`;

/** What a clause asks about, if it is a question that we can answer. */
export function readTopic(clause: Clause): Topic | undefined {
  if (has(clause, "not no stop absent cannot past")) return undefined;
  const plain = hasOnly(clause, PLAIN);
  const asked = has(clause, `${REQUEST} asker ?`);
  const mostlyPlain = clause.filter((tag) => !hasOnly([tag], PLAIN)).length <= 1;
  const bare = (names: string): boolean => hasOnly(clause, `${names} event place`);

  if (has(clause, "pass")) {
    return (has(clause, `${REQUEST} where`) && mostlyPlain) || (plain && (asked || bare("pass")))
      ? "pass"
      : undefined;
  }
  for (const topic of ["where", "when"] as const) {
    if (!has(clause, topic)) continue;
    const named = has(clause, "place map event hour starts") && mostlyPlain;
    return named || hasOnly(clause, `${PLAIN} coming`) ? topic : undefined;
  }
  if (!plain) return undefined;
  if (has(clause, "map") && (asked || bare("map"))) return "where";
  if (has(clause, "hour") && (asked || bare("hour"))) return "when";
  return has(clause, "place") && (asked || bare("place")) ? "where" : undefined;
}
