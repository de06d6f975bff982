import type { Region } from "#shared/basics/phones";
import { hasLetters } from "./cells.ts";
import { mentionsPhone } from "./find-phones.ts";
import { isNameHeading, isPhoneHeading, meaningOf } from "./headings.ts";
import { groupOpenedBy, isCaption } from "./list-words.ts";
import { type Entry, readLine } from "./read-line.ts";
import { columnsOf, type Sheet, type Table } from "./table.ts";

type Line = Entry & { number: number };

/** "[12/5, 10:30 PM] Sender: " or "12/5/2025, 10:30 - Sender: ", which WhatsApp copies too. */
const CHAT_PREFIX =
  /^(?:\[[^\]]{0,30}\p{Nd}:\p{Nd}{2}[^\]]{0,30}\]|\p{Nd}{1,4}[/.]\p{Nd}{1,2}[/.]\p{Nd}{1,4}[,،]? [^-]{4,16} -) (?:[^:]{1,60}: ?)?/u;

/** A list typed by hand, one guest to a line or a name on one line and the phone on the next. */
export function readProse({ name, rows }: Sheet, region: Region): Table {
  const lines: Line[] = [];
  let group = "";
  let countsCompanions = false;
  for (const { number, cells } of rows) {
    const text = cells.join("\t").replace(CHAT_PREFIX, "");
    if (!mentionsPhone(text)) {
      const opened = groupOpenedBy(text);
      group = opened ?? group;
      if (isHeader(text)) countsCompanions = /مرافق|companion/i.test(text);
      const isOwnCount = /^(?:ال)?عدد/.test(text) && isDetailOf(lines.at(-1), number, text);
      if (opened || isHeader(text) || (isCaption(text) && !isOwnCount)) continue;
    }
    for (const entry of readLine(text, region)) {
      if (!entry.name && !entry.phone && !hasLetters(entry.seats)) continue;
      lines.push({ ...entry, number, group: entry.group || group });
    }
  }
  return {
    name,
    columns: columnsOf(
      "name",
      "mobile",
      countsCompanions ? "companions" : "seats",
      "group",
      "note",
    ),
    rows: joinHalves(lines).map(({ number, name, phone, seats, group, note }) => ({
      number,
      cells: [name, phone, seats, group, note],
    })),
  };
}

function isHeader(text: string): boolean {
  const meanings = text.match(/[\p{L}\p{M}]+/gu)?.map(meaningOf) ?? [];
  const [people, phones] = [meanings.some(isNameHeading), meanings.some(isPhoneHeading)];
  return (people && phones) || ((people || phones) && meanings.every(Boolean));
}

/** "العدد: 3" under a phone that has a line to itself is that guest's count, not the list's. */
function isDetailOf(previous: Line | undefined, number: number, text: string): boolean {
  return previous?.number === number - 1 && !previous.name && !/كلي|جمالي/.test(text);
}

/** Pairs a lone name with the lone phone beside it, in whichever order the list uses. */
function joinHalves(lines: Line[]): Line[] {
  const halves = lines.filter(({ name, phone }) => !name !== !phone);
  const isPhoneFirst = !!halves[0]?.phone && !!halves.at(-1)?.name;
  const [first, second] = isPhoneFirst
    ? (["phone", "name"] as const)
    : (["name", "phone"] as const);
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    if (last && !line.name && !line.phone) last.seats ||= line.seats;
    else if (last && !last[second] && !line[first]) {
      last[second] = line[second];
      last.seats ||= line.seats;
      last.note ||= line.note;
    } else joined.push(line);
  }
  return joined;
}
