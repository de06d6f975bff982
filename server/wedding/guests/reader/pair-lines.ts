import type { TextKind } from "./kind-of-text.ts";
import type { Entry } from "./read-entry.ts";
import type { Doubt, Row } from "./table.ts";

/** An entry in its place in a typed list. It has a name, a phone or both. */
export interface Line extends Entry, Pick<Row, "number" | "leftOut"> {
  /** A blank line, or the start of the list, is above it. */
  afterGap: boolean;
  /** It is set off as a heading is, by a colon or by ornaments. */
  isSetOff: boolean;
}

export type Order = "name first" | "phone first";

export interface Pairing {
  order: Order;
  lines: Line[];
}

/** How much speaks against a pairing, for each line that it leaves over or takes as a name. */
const COST_LEFT_OVER: Record<TextKind, number> = { person: 2, unknown: 1, remark: 0.5, group: 0 };
const COST_AS_NAME: Record<TextKind, number> = { person: 0, unknown: 0, remark: 1, group: 2 };
const COST_OF_LONE_PHONE = 2;
/** One order must cost this much less than the other to be taken without asking. */
const CLEAR_LEAD = 2;

/**
 * Joins names and phones that stand on lines of their own. Each stretch of such lines is tried in
 * both orders. Gives one pairing, or two when a stretch fits both: the likelier one first.
 */
export function pairLines(lines: Line[]): Pairing[] {
  const stretches = stretchesOf(lines).map((stretch) => {
    if (!stretch.some(isLonePhone) || !stretch.some(isLoneText))
      return { nameFirst: stretch, phoneFirst: stretch, lead: 0, isUnsure: false };
    const nameFirst = pairStretch(stretch, "name first");
    const phoneFirst = pairStretch(stretch, "phone first");
    const lead = costOf(phoneFirst) - costOf(nameFirst);
    const isUnsure =
      Math.abs(lead) < CLEAR_LEAD && nameFirst.some(isWhole) && phoneFirst.some(isWhole);
    return { nameFirst, phoneFirst, lead, isUnsure };
  });

  const inOrder = (order: Order): Pairing => ({
    order,
    lines: stretches.flatMap(({ nameFirst, phoneFirst, lead, isUnsure }) => {
      if (!isUnsure) return lead >= 0 ? nameFirst : phoneFirst;
      return (order === "name first" ? nameFirst : phoneFirst).map((line) =>
        withDoubt(line, { code: "unsure_layout" }),
      );
    }),
  });
  const orders: Order[] = ["name first", "phone first"];
  if (stretches.reduce((total, { lead }) => total + lead, 0) < 0) orders.reverse();
  return orders.slice(0, stretches.some(({ isUnsure }) => isUnsure) ? 2 : 1).map(inOrder);
}

export function isWhole({ name, phone }: Line): boolean {
  return !!name && !!phone;
}

export function isLoneText({ phone }: Line): boolean {
  return !phone;
}

function isLonePhone({ name }: Line): boolean {
  return !name;
}

export function withDoubt(line: Line, doubt: Doubt): Line {
  return { ...line, doubts: [...line.doubts, doubt] };
}

/** Adds to a line what another says of the same guest. */
export function mergeLines(line: Line, other: Entry & Pick<Row, "leftOut">): Line {
  const doubts = [...line.doubts, ...other.doubts];
  if (line.seats && other.seats) doubts.push({ code: "unsure_seats", words: other.seats });
  return {
    ...line,
    phone: line.phone || other.phone,
    title: line.title || other.title,
    seats: line.seats || other.seats,
    bareCount: line.seats ? line.bareCount : other.bareCount,
    group: line.group || other.group,
    table: line.table || other.table,
    note: [line.note, other.name, other.note].filter(Boolean).join("، "),
    leftOut: line.leftOut ?? other.leftOut,
    doubts,
  };
}

/** Whole lines end a stretch. So do blank lines, in a list that keeps a name beside its phone. */
function stretchesOf(lines: Line[]): Line[][] {
  const touchesText = (at: number): boolean =>
    (lines[at - 1]?.phone === "" && !lines[at]?.afterGap) ||
    (lines[at + 1]?.phone === "" && !lines[at + 1]?.afterGap);
  const phonesAt = [...lines.keys()].filter((at) => lines[at]?.name === "");
  const usesGaps = phonesAt.filter(touchesText).length >= phonesAt.length / 2;
  return runsOf(
    lines,
    (line, last) => isWhole(line) || isWhole(last) || (usesGaps && line.afterGap),
  );
}

function runsOf(lines: Line[], startsRun: (line: Line, last: Line) => boolean): Line[][] {
  const runs: Line[][] = [];
  for (const [at, line] of lines.entries()) {
    const last = lines[at - 1];
    if (!last || startsRun(line, last)) runs.push([line]);
    else runs.at(-1)?.push(line);
  }
  return runs;
}

function pairStretch(stretch: Line[], order: Order): Line[] {
  const opens = order === "name first" ? isLoneText : isLonePhone;
  const records = runsOf(stretch, (line, last) => opens(line) && !opens(last));
  // Where every record has as many lines, or stands alone, its further lines are its own.
  const isRegular = records.every(({ length }) => length === records[0]?.length);
  return records.flatMap((record) => {
    const [texts, phones] = [record.filter(isLoneText), record.filter(isLonePhone)];
    const [phone] = phones;
    if (!phone || texts.length === 0) return record;
    const paired =
      phones.length === 1
        ? pairOne(texts, phone, order, isRegular)
        : pairMany(texts, phones, order);
    return paired.toSorted((a, b) => a.number - b.number);
  });
}

/** One phone, and lines of which one is its name. The others are notes, or are left over. */
function pairOne(texts: Line[], phone: Line, order: Order, isRegular: boolean): Line[] {
  const nearestFirst = order === "name first" ? texts.toReversed() : texts;
  const name =
    (isRegular ? nearestFirst.find(({ kind }) => kind === "person") : undefined) ??
    (isRegular ? texts : nearestFirst).find(({ kind }) => COST_AS_NAME[kind] === 0) ??
    nearestFirst[0];
  if (!name) return [phone];

  let guest = join(name, phone);
  const leftOver: Line[] = [];
  for (const text of texts.filter((other) => other !== name)) {
    const isBetween = (order === "name first") === text.number > name.number;
    const isNote =
      text.kind === "remark" || (text.kind === "unknown" && isRegular && text.number > name.number);
    if (isNote && (isRegular || text.number > name.number)) guest = mergeLines(guest, text);
    else if (text.kind === "group" && isBetween)
      guest = mergeLines(guest, { ...text, name: "", group: text.name });
    else leftOver.push(text);
    const isRival =
      text.kind === "person" || (text.kind === "unknown" && (!isNote || name.kind !== "person"));
    if (isRival) guest = withDoubt(guest, { code: "unsure_name", words: text.name });
  }
  return [guest, ...leftOver];
}

/** A block of names and a block of phones are paired in order, but only when they are as long. */
function pairMany(texts: Line[], phones: Line[], order: Order): Line[] {
  const names = texts.filter(({ kind }) => kind !== "group");
  const headings = texts.filter(({ kind }) => kind === "group");
  const [name] = names;
  const nearest = order === "name first" ? phones[0] : phones.at(-1);
  if (name && nearest && names.length === 1)
    return [...headings, join(name, nearest), ...phones.filter((phone) => phone !== nearest)];
  if (names.length !== phones.length) return [...texts, ...phones];
  const guests = names.map((text, at) =>
    withDoubt(
      { ...join(text, phones[at] ?? text), number: text.number },
      { code: "paired_in_order" },
    ),
  );
  return [...headings, ...guests];
}

function join(name: Line, phone: Line): Line {
  const { number, afterGap } = name.number < phone.number ? name : phone;
  return { ...mergeLines(name, phone), number, afterGap };
}

function costOf(lines: Line[]): number {
  const costOfLine = (line: Line): number => {
    if (isLonePhone(line)) return COST_OF_LONE_PHONE;
    // One word with the article is more often a heading than a name.
    if (isWhole(line) && line.kind === "unknown" && /^ال\S+$/.test(line.name))
      return COST_AS_NAME.remark;
    return (isWhole(line) ? COST_AS_NAME : COST_LEFT_OVER)[line.kind];
  };
  return lines.reduce((total, line) => total + costOfLine(line), 0);
}
