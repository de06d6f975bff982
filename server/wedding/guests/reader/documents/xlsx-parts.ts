// The parts of an XLSX file that its sheets refer to.
import { type ChunkReader, isOn, type XmlVisitor, xmlReader } from "./read-xml.ts";
import type { Archive } from "./unzip.ts";

interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface WorkbookParts {
  sheets: SheetEntry[];
  strings: string[];
  /** The places of the shared strings of which a part is struck through. */
  struckStrings: Set<number>;
  /** For each cell style, whether its font is struck through. */
  struckStyles: boolean[];
}

export function readParts(archive: Archive): WorkbookParts {
  const parts: WorkbookParts = {
    sheets: [],
    strings: [],
    struckStrings: new Set(),
    struckStyles: [],
  };
  const listed: Record<string, string>[] = [];
  const paths = new Map<string | undefined, string>();
  const visitors: Record<string, XmlVisitor> = {
    "xl/workbook.xml": { open: (tag, attributes) => tag === "sheet" && listed.push(attributes) },
    "xl/_rels/workbook.xml.rels": {
      open: (_tag, { Id, Target = "" }) => paths.set(Id, Target.replace(/^(?:\/?xl\/)?/, "xl/")),
    },
    "xl/styles.xml": styleVisitor(parts),
    "xl/sharedstrings.xml": stringVisitor(parts),
  };
  // Programs differ in their capitals and their slashes.
  const plain = (path = ""): string => path.toLowerCase().replaceAll("\\", "/");
  const names = new Map(archive.names.map((name) => [plain(name), name]));
  const readers = new Map<string, ChunkReader>();
  for (const [path, visitor] of Object.entries(visitors)) {
    readers.set(names.get(path) ?? path, xmlReader(visitor));
  }
  archive.read(readers);

  for (const { name = "", state = "visible", ...attributes } of listed) {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const path = names.get(plain(paths.get(id)));
    if (path) parts.sheets.push({ name: decodeText(name), path, isHidden: state !== "visible" });
  }
  // Without its list of sheets, a workbook can still be read.
  if (parts.sheets.length === 0) {
    const found = archive.names.filter((name) => /^xl\/worksheets\/[^/]+\.xml$/.test(plain(name)));
    parts.sheets = found.map((path) => ({ name: "", path, isHidden: false }));
  }
  return parts;
}

function styleVisitor({ struckStyles }: WorkbookParts): XmlVisitor {
  const fonts: boolean[] = [];
  let section = "";
  return {
    open(tag, { val, fontId }) {
      if (["fonts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) section = tag;
      if (section === "fonts" && tag === "font") fonts.push(false);
      if (section === "fonts" && tag === "strike") fonts[fonts.length - 1] = isOn(val);
      if (section === "cellXfs" && tag === "xf") struckStyles.push(fonts[Number(fontId)] ?? false);
    },
  };
}

function stringVisitor({ strings, struckStrings }: WorkbookParts): XmlVisitor {
  const value = new CellText();
  return {
    open(tag, { val }) {
      value.open(tag);
      if (tag === "strike" && isOn(val)) struckStrings.add(strings.length);
    },
    text: (text) => value.add(text),
    close(tag) {
      value.close(tag);
      if (tag === "si") strings.push(decodeText(value.take()));
    },
  };
}

/** Gathers a value, or the runs of a text, but no formula and no guide to pronunciation. */
export class CellText {
  #text = "";
  #isInValue = false;
  #isInGuide = false;

  open(tag: string): void {
    if (tag === "rPh") this.#isInGuide = true;
    this.#isInValue = (tag === "t" || tag === "v") && !this.#isInGuide;
  }

  add(text: string): void {
    if (this.#isInValue) this.#text += text;
  }

  close(tag: string): void {
    if (tag === "rPh") this.#isInGuide = false;
    this.#isInValue = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}

/** Undoes Office's `_x000D_`. It gives a copy, since a slice would keep all the XML around it in memory. */
export function decodeText(text: string): string {
  const decoded = text
    .replace(/_x([\da-f]{4})_/gi, (_escape, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replaceAll("\r\n", "\n");
  return Buffer.from(decoded).toString();
}
