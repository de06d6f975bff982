import type { Language } from "../basics/domain.ts";
import type { PlaceholderValues } from "./placeholders.ts";

const LISTS: Record<Language, Intl.ListFormat> = {
  ar: new Intl.ListFormat("ar"),
  en: new Intl.ListFormat("en"),
};

export function joinNames(names: string[], language: Language): string {
  return names.length > 1 ? LISTS[language].format(names) : names.join();
}

/** The values of one message for several people. A detail that differs says whose it is. */
export function joinFields(
  first: PlaceholderValues,
  others: PlaceholderValues[],
  language: Language,
): PlaceholderValues {
  if (others.length === 0) return first;
  const people = [first, ...others];
  const namesOf = (some: PlaceholderValues[]): string =>
    joinNames(
      some.map(({ name }) => name),
      language,
    );
  const joined = (detail: "date" | "time" | "venue"): string => {
    const versions = Map.groupBy(people, (person) => person[detail]);
    if (versions.size === 1) return first[detail];
    return Array.from(versions, ([value, some]) => `${value} (${namesOf(some)})`).join(" / ");
  };
  return {
    ...first,
    name: namesOf(people),
    date: joined("date"),
    time: joined("time"),
    venue: joined("venue"),
  };
}

/** Details that all have are given once. Otherwise each version stands under its people's names. */
export function joinDetails(
  people: { name: string; details: string }[],
  language: Language,
): string {
  const versions = Map.groupBy(people, ({ details }) => details);
  return Array.from(versions, ([details, some]) => {
    if (versions.size === 1) return details;
    return `*${joinNames(
      some.map(({ name }) => name),
      language,
    )}*\n${details}`;
  }).join("\n\n");
}
