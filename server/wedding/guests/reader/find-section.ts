import { bare } from "./list-words.ts";
import type { Column, Row, Table } from "./table.ts";

export interface OfferedSections {
  all: { id: string; name: string }[];
  /** For the rows that name none. */
  otherwise?: string;
}

/** Lists call the two usual sections by many names. */
const SAME_MEANING = [
  /^(?:رجال|رجالي|ذكر|ذكور|men|mens|males?|gents)$/,
  /^(?:نسا|نسايي|حريم|سيدات|انثي|اناث|women|womens|females?|ladies)$/,
];

const AROUND_A_NAME = /^(?:قسم|قايمه|قاعه|مدعوي|مدعوين|مدعوات|معازيم|ضيوف) | (?:section|list)$/g;

/** «قسم النساء», «حريم» and "Ladies" all give the same key. */
function keyOf(text: string): string {
  const words = bare(text)
    .replace(AROUND_A_NAME, "")
    .replace(/(^| )ال(?=\S{2})/g, "$1");
  return SAME_MEANING.find((pattern) => pattern.test(words))?.source ?? words;
}

/** In an event with no sections, a column headed «القسم» is a group like any other. */
export function withSectionColumn(columns: Column[]): Column[] {
  return columns.map((column) =>
    /^(?:(?:ال)?قسم|section)$/.test(bare(column.heading))
      ? { ...column, field: "section" }
      : column,
  );
}

interface Placement {
  sectionId?: string;
  /** What the section's own column says, where that is no section of the event. */
  unknown?: string;
}

/** Finds a row's section in its cells, or else in the heading above it, or else in its sheet's name. */
export function sectionFinder(
  table: Table,
  { all, otherwise }: OfferedSections,
): (row: Row) => Placement {
  if (all.length === 0) return () => ({});
  const known = new Map<string, string | undefined>();
  function idOf(text = ""): string | undefined {
    if (!text) return undefined;
    if (!known.has(text)) {
      const [exact, key] = [bare(text), keyOf(text)];
      const section =
        all.find(({ name }) => bare(name) === exact) ?? all.find(({ name }) => keyOf(name) === key);
      known.set(text, section?.id);
    }
    return known.get(text);
  }
  const cellsOf = ({ cells }: Row, ...fields: Column["field"][]): string[] =>
    cells.filter((cell, at) => cell && fields.some((field) => table.columns[at]?.field === field));

  return (row) => {
    const [own] = cellsOf(row, "section");
    if (own) return idOf(own) ? { sectionId: idOf(own) } : { sectionId: otherwise, unknown: own };
    const clues = [...cellsOf(row, "group", "ignore"), row.heading, row.group, table.name];
    return { sectionId: clues.map((clue) => idOf(clue)).find(Boolean) ?? otherwise };
  };
}
