import { hasLetters } from "./cells.ts";
import { kindOf, type TextKind } from "./kind-of-text.ts";
import { bareName, isHonorific, PLAIN_WORDS, withoutOrnaments } from "./list-words.ts";
import { endsInChildren } from "./named-party.ts";
import { readCount } from "./read-count.ts";
import type { Doubt } from "./table.ts";
import { startsWithCount, takeCount } from "./take-count.ts";

/** A guest read from free text. Every word of the text is in one of its parts, or in a doubt. */
export interface Entry {
  name: string;
  kind: TextKind;
  title: string;
  phone: string;
  seats: string;
  /** Set when the seats are a number with nothing to say what it counts. */
  bareCount?: "beside name" | "apart";
  /** The number that the line starts with. */
  serial?: number;
  group: string;
  table: string;
  note: string;
  doubts: Doubt[];
}

/** Some words between two separators. */
interface Part {
  text: string;
  kind: TextKind;
  /** Brackets and the far side of the phone are where remarks go. */
  place: "before" | "after" | "bracket";
}

export const LABEL =
  /(?<![\p{L}\d])(?:(?:ال)?[اإ]سم(?: المدعو[ةه]?)?|name)\s*[:：]|(?<![\p{L}\d])(?:رقم )?(?:(?:ال)?(?:جوال|هاتف|رقم|موبايل|تلفون|واتس(?:اب)?)|رقمها?|جوالها?|mobile|phone|tel|whatsapp)\s*(?::|$)|(?<!\S)[جت] ?[:/]\s*$|(?:https?:\/\/)?wa\.me\/$/giu;
/** How a message brings up a guest. */
const LEAD_IN =
  /^(?:و?(?:هذا|هذي) (?:رقم|جوال)|و?رقم|[أا]?ضيف(?:ي|وا|و)|[أا]ضف|سجل(?:ي|وا)?|اعزم(?:ي|وا)?|و?لا تنس(?:ى|ي|ين|ون|وا)|add) /iu;
const PLAIN_NON_NAME = new RegExp(`${LEAD_IN.source}|${LABEL.source}`, "iu");
const TABLE = /(?:(?:ال)?طاول[ةه]\s*(?:رقم)?|table)[\s:]*(\p{Nd}+)/iu;
const NOTE = /(?<!\p{L})(?:ملاحظ(?:[ةه]|ات)|notes?)\s*:(.*)/iu;
const GROUP = /(?<!\p{L})(?:(?:ال)?(?:مجموع[ةه]|فئ[ةه])|group)\s*:([^\t,،|]*)/iu;
const SEPARATOR = /[-–—]+\s|\s[-–—]+|(?<=[ء-ي])[-–—](?=[ء-ي])|[\t|;؛:=/\\<>«»]/;
/** A name by which someone is also known stays in its brackets. */
const BRACKETS = /[([](?!\s*(?:[أا]م|[أا]بو) )([^()[\]]*)[)\]]/g;
/** Stands where the phone was. */
const PHONE = "\t\n\t";
const NAME_RANK: Record<TextKind, number> = { person: 3, unknown: 2, remark: 1, group: 1 };
const BEFORE_PHONE_RANK = 1.5;

/** Reads the text on each side of a guest's phone. With no phone, all of it is `before`. */
export function readEntry(before: string, phone: string, after: string): Entry {
  const doubts: Doubt[] = [];
  // Most lines are a plain name and a phone, and long lists are read much sooner for knowing it.
  const plain = before.trim();
  if (!after && PLAIN_WORDS.test(plain) && !PLAIN_NON_NAME.test(plain) && !takeCount(plain)) {
    const blank = { title: "", seats: "", group: "", table: "", note: "" };
    return { name: plain, kind: kindOf(plain), phone, doubts, ...blank };
  }
  if (/[❌✖✗🚫⛔]/u.test(before + after)) doubts.push({ code: "maybe_not_invited", words: "❌" });
  const { serial, lead } = readLead(before);
  let text = `${lead}${PHONE}${withoutOrnaments(after.replace(LABEL, "\t"))}`;
  const take = (pattern: RegExp): string => {
    const found = pattern.exec(text);
    if (found) text = text.replace(pattern, "\t");
    return bareName(found?.[1] ?? "") || (found?.[1]?.trim() ?? "");
  };
  const [table, ownGroup, ownNote] = [take(TABLE), take(GROUP), take(NOTE)];

  const count = takeCount(text);
  let seats = count?.seats ?? "";
  const isBesideName = !!count && /\p{L} *$/u.test(count.before);
  if (count) text = `${count.before}\t${count.after}`;
  if (count && isBesideName && /^\d+$/.test(seats) && endsInChildren(count.before)) {
    doubts.push({ code: "unsure_seats", words: seats });
    seats = `+${seats}`;
  }

  const parts = partsOf(text);
  const title = takeTitle(parts);
  const name = parts
    .filter((part) => hasLetters(part.text))
    .toSorted((a, b) => rankOf(b) - rankOf(a))[0];
  const others = parts.filter((part) => part !== name);
  const group = ownGroup ? undefined : others.find(({ kind }) => kind === "group");
  const remarks = others.filter((part) => part !== group);
  for (const part of remarks) {
    if (/\p{Nd}/u.test(part.text) || takeCount(part.text))
      doubts.push({ code: "unread_words", words: part.text });
    else if (name && isRival(part, name, parts))
      doubts.push({ code: "unsure_name", words: part.text });
  }
  return {
    name: name?.text ?? "",
    kind: name?.kind ?? "unknown",
    title,
    phone,
    seats,
    bareCount: count?.isBare ? (isBesideName ? "beside name" : "apart") : undefined,
    serial,
    group: ownGroup || (group?.text ?? ""),
    table,
    note: [...remarks.map((part) => part.text), ownNote].filter(Boolean).join("، "),
    doubts,
  };
}

/** The start of a line without its bullet and number. */
function readLead(before: string): { serial?: number; lead: string } {
  const text = withoutOrnaments(before.replace(LABEL, "\t")).replaceAll("\t", " | ");
  if (startsWithCount(text)) return { lead: text };
  const number = /^[^\p{L}\p{Nd}+]*(\p{Nd}+)/u.exec(text)?.[1];
  const lead = bareName(text).replace(/^\p{Nd}+(?:\s|$)/u, "");
  return { serial: number ? readCount(number) : undefined, lead: lead.replace(LEAD_IN, "") };
}

function partsOf(text: string): Part[] {
  const bracketed: string[] = [];
  const [before = "", after = ""] = text
    .replace(BRACKETS, (whole, inside: string) => {
      if (inside.includes("\n")) return whole;
      bracketed.push(inside);
      return " ";
    })
    .split("\n");
  const split = (side: string, place: Part["place"]): Part[] =>
    side.split(SEPARATOR).flatMap((piece) => splitAtCommas(piece, place));
  return [
    ...split(before, "before"),
    ...split(after, "after"),
    ...bracketed.flatMap((inside) => split(inside, "bracket")),
  ];
}

/** Names that follow one another, as in "نورة، سارة، ريم العجمي", stay together. */
function splitAtCommas(piece: string, place: Part["place"]): Part[] {
  const parts: Part[] = [];
  for (const written of piece.split(/[,،]/)) {
    if (!/[\p{L}\p{Nd}]/u.test(written)) continue;
    const text = bareName(written.replace(/[([]\s*$|^\s*[)\]]|"/g, "")) || written.trim();
    const kind = kindOf(text);
    const last = parts.at(-1);
    const continues = kind === "person" || (kind === "unknown" && !/[^،] /.test(last?.text ?? ""));
    if (last && mayBeName(last) && continues && hasLetters(text)) last.text += `، ${text}`;
    else parts.push({ text, kind, place });
  }
  return parts;
}

/** Takes from the front of the parts a title that stands apart from its name: "الأستاذ / وائل". */
function takeTitle(parts: Part[]): string {
  const titles: string[] = [];
  while (parts.length > 1 && parts[0]?.text.split(" ").every(isHonorific)) {
    titles.push(parts.shift()?.text.replace(/^\p{L}$/u, "$&.") ?? "");
  }
  return titles.join(" ");
}

function rankOf({ kind, place }: Part): number {
  return NAME_RANK[kind] + (place === "before" ? BEFORE_PHONE_RANK : 0);
}

function mayBeName({ kind }: Part): boolean {
  return kind === "person" || kind === "unknown";
}

/** Whether a part that was kept as a note could be the name, or a piece of it. */
function isRival(part: Part, name: Part, parts: Part[]): boolean {
  if (!mayBeName(part) || !hasLetters(part.text)) return false;
  if (part.kind === "person") return true;
  const isWhole = name.kind === "person" && name.text.includes(" ");
  if (part.place !== name.place) return part.place === "after" && !name.text.includes(" ");
  return !isWhole || parts.indexOf(part) < parts.indexOf(name);
}
