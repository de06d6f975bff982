import { hasLetters } from "./cells.ts";
import { meaningOf } from "./headings.ts";
import { kindOf } from "./kind-of-text.ts";
import { bare } from "./list-words.ts";
import type { Column, Layout, Row } from "./table.ts";

const SAMPLE = 40;
const OF_GUESTS = /مدعو|ضيف|ضيوف|معزوم|معازيم|guest|invitee|attendee/;
const PLAIN = /^(?:(?:ال)?اسما?(?: (?:ال)?(?:كامل|ثلاثي|رباعي|كريم))?|(?:full ?|your )?names?)$/;
const OF_OTHERS = /عريس|عروس|مضيف|زوج|مسوول|مندوب|موظف|قاعه|groom|bride|host|inviter/;

/**
 * A list may have several columns of people: the groom, who invites, a husband. The guests' column
 * is the one that says so, and whose names do not repeat. Where two fit, both are offered.
 */
export function chooseNameColumn(
  columns: Column[],
  rows: Row[],
): { columns: Column[]; layouts?: Layout[] } {
  const guessed = columns.findIndex(({ field }) => field === "name");
  const valuesAt = (at: number): string[] =>
    rows.slice(0, SAMPLE).flatMap(({ cells }) => cells[at] || []);
  // Beside a column of "خالتي" and "جارتنا", even names that we do not know are the likelier.
  const nameKinds = areRemarks(valuesAt(guessed)) ? ["person", "unknown"] : ["person"];
  const candidates = columns.flatMap(({ heading, field }, at) => {
    if (at !== guessed && field !== "ignore" && (heading || field !== "note")) return [];
    const values = valuesAt(at);
    const meaning = meaningOf(heading);
    const isNamed = meaning === "name" || meaning === "people";
    const people = values.filter(
      (value) => hasLetters(value) && (isNamed || nameKinds.includes(kindOf(value))),
    );
    const isFilled = people.length > Math.min(rows.length, SAMPLE) / 2;
    if (at !== guessed && (!isFilled || (meaning && !isNamed))) return [];
    return { at, score: scoreOf(bare(heading), values) };
  });
  const [best, second] = candidates.toSorted((a, b) => b.score - a.score);
  if (guessed < 0 || !best || !second) return { columns };

  const namedAt = (chosen: number): Column[] =>
    columns.map((column, at) => {
      if (at === chosen) return { ...column, field: "name" };
      return at === guessed ? { ...column, field: columns[chosen]?.field ?? "ignore" } : column;
    });
  if (best.score > second.score) return { columns: namedAt(best.at) };
  const labelOf = (at: number): string => `الأسماء في عمود «${columns[at]?.heading || at + 1}»`;
  return {
    columns: namedAt(best.at),
    layouts: [
      { label: labelOf(best.at) },
      { label: labelOf(second.at), columns: namedAt(second.at) },
    ],
  };
}

function scoreOf(heading: string, values: string[]): number {
  const repeats = values.length > 1 && new Set(values).size <= values.length / 2;
  const byHeading = OF_OTHERS.test(heading)
    ? -2
    : OF_GUESTS.test(heading)
      ? 2
      : Number(PLAIN.test(heading));
  return byHeading - Number(repeats) * 1.5 - Number(areRemarks(values));
}

function areRemarks(values: string[]): boolean {
  return values.filter((value) => kindOf(value) === "remark").length > values.length / 2;
}
