import { tidy } from "./cells.ts";
import { decodeText } from "./decode-text.ts";
import { refuseFarTooMany } from "./refusals.ts";
import { columnsOf, type Table } from "./table.ts";

interface Property {
  /** Apple ties a label to a phone by giving both the same prefix, such as `item1`. */
  item: string;
  name: string;
  parameters: string;
  value: string;
}

const CARD_START = /^[ \t\ufeff]*BEGIN:[ \t]*VCARD/im;
const PROPERTY =
  /^\s*(?:([\w-]+)\.)?(FN|N|NICKNAME|ORG|TEL|CATEGORIES|X-ABLABEL)(;(?:"[^"]*"|[^:"])*)?:(.*)/is;

export function isVcard(text: string): boolean {
  return CARD_START.test(text);
}

/** One row for each card of vCard 2.1, 3 or 4. */
export function readVcards(text: string): Table {
  const cards = text
    .replace(/(END:VCARD)(?=\S)/gi, "$1\n")
    .split(CARD_START)
    .slice(1);
  refuseFarTooMany(cards.length);
  return {
    name: "",
    columns: columnsOf("name", "mobile", "group"),
    rows: cards.map((card, index) => ({ number: index + 1, cells: cellsOf(propertiesOf(card)) })),
  };
}

function propertiesOf(card: string): Property[] {
  const lines: string[][] = [];
  let isSoftBreak = false;
  for (const line of card.split("\n")) {
    const open = lines.at(-1);
    if (open && isSoftBreak) open.push(line);
    else if (open && /^[ \t]/.test(line) && !PROPERTY.test(line)) open.push(line.slice(1));
    else lines.push([line]);
    const parts = lines.at(-1) ?? [];
    isSoftBreak =
      line.trimEnd().endsWith("=") && /QUOTED-PRINTABLE/i.test(parts[0]?.slice(0, 200) ?? "");
    if (isSoftBreak) parts.push(parts.pop()?.trimEnd().slice(0, -1) ?? "");
  }
  return lines.flatMap((parts) => {
    const [, item = "", name, parameters = "", value = ""] = PROPERTY.exec(parts.join("")) ?? [];
    if (!name) return [];
    return { item, name: name.toUpperCase(), parameters, value: decodeValue(value, parameters) };
  });
}

/** The declared charset is often wrong or absent, so the bytes are judged like any other text. */
function decodeValue(value: string, parameters: string): string {
  if (/ENCODING=B/i.test(parameters)) return decodeText(Buffer.from(value, "base64"));
  if (!/QUOTED-PRINTABLE/i.test(parameters)) return value;
  const bytes = Buffer.from(value)
    .toString("latin1")
    .replace(/=([\dA-F]{2})/gi, (_code, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeText(Buffer.from(bytes, "latin1"));
}

function cellsOf(properties: Property[]): string[] {
  const partsOf = (name: string): string[] =>
    (properties.find((property) => property.name === name && property.value)?.value ?? "")
      .split(/(?<!\\);/)
      .map((part) => part.replace(/\\n/gi, " ").replace(/\\(.)/g, "$1"));
  const [family, given, middle] = partsOf("N");
  const names = [partsOf("FN"), [given, middle, family], partsOf("NICKNAME"), partsOf("ORG")];
  const name = names.map((parts) => tidy(parts.join(" "))).find(Boolean) ?? "";
  const phones = properties
    .filter((property) => property.name === "TEL")
    .map((phone) => labelled(phone, properties));
  const groups = partsOf("CATEGORIES").join().replaceAll(",", " ::: ");
  return [name, tidy(phones.join("\n")), tidy(groups)];
}

/** Spells a phone as a person would in a cell, so that one rule chooses among them everywhere. */
function labelled({ item, parameters, value }: Property, properties: Property[]): string {
  const whatsAppId = /waid=(\d+)/i.exec(parameters)?.[1];
  if (whatsAppId) return `WhatsApp +${whatsAppId}`;
  const label = properties.find((other) => other.item === item && other.name === "X-ABLABEL");
  const kinds = `${parameters} ${item && label ? label.value : ""}`;
  const prefix = /fax|pager/i.test(kinds)
    ? "Fax "
    : /cell|mobile|iphone/i.test(kinds)
      ? "Mobile "
      : "";
  return prefix + value.replace(/^tel:/i, "").replace(/;.*/, "");
}
