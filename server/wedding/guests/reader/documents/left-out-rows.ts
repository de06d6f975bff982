import type { Row } from "../table.ts";
import { isOn, readXml } from "./read-xml.ts";
import type { Files } from "./unzip.ts";

export type LeftOutRows = Map<number, Row["leftOut"]>;

/** The hidden and struck-out rows of each sheet of an XLSX file. The library reads no fonts. */
export function leftOutRows(files: Files): Map<string, LeftOutRows> {
  const styles = struckStyles(files["xl/styles.xml"]);
  const strings = struckStrings(files["xl/sharedStrings.xml"]);
  return new Map(
    sheetFiles(files).map(([name, xml]) => {
      const isMarked =
        styles.size + strings.size > 0 ||
        /hidden="(?:1|true)"|strike/.test(xml?.toString("latin1") ?? "");
      return [name, isMarked ? markedRows(xml, styles, strings) : new Map()];
    }),
  );
}

function sheetFiles(files: Files): [name: string, xml: Buffer | undefined][] {
  const paths = new Map<string | undefined, string>();
  readXml(files["xl/_rels/workbook.xml.rels"], {
    open: (_tag, { Id, Target = "" }) => paths.set(Id, Target.replace(/^(?:\/?xl\/)?/, "xl/")),
  });
  const sheets: ReturnType<typeof sheetFiles> = [];
  readXml(files["xl/workbook.xml"], {
    open(tag, { name = "", "r:id": id }) {
      if (tag === "sheet") sheets.push([name, files[paths.get(id) ?? ""]]);
    },
  });
  return sheets;
}

/** The places of the cell styles whose font is struck through. */
function struckStyles(xml: Buffer | undefined): Set<number> {
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  let section = "";
  readXml(xml, {
    open(tag, { val, fontId }) {
      if (["fonts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) section = tag;
      if (section === "fonts" && tag === "font") fonts.push(false);
      if (section === "fonts" && tag === "strike") fonts[fonts.length - 1] = isOn(val);
      if (section === "cellXfs" && tag === "xf") styles.push(fonts[Number(fontId)] ?? false);
    },
  });
  return new Set(styles.flatMap((isStruck, at) => (isStruck ? at : [])));
}

/** The places of the shared strings of which a part is struck through. */
function struckStrings(xml: Buffer | undefined): Set<number> {
  const struck = new Set<number>();
  let at = -1;
  if (!xml?.includes("strike")) return struck;
  readXml(xml, {
    open(tag, { val }) {
      if (tag === "si") at++;
      if (tag === "strike" && isOn(val)) struck.add(at);
    },
  });
  return struck;
}

function markedRows(
  xml: Buffer | undefined,
  styles: Set<number>,
  strings: Set<number>,
): LeftOutRows {
  const rows: LeftOutRows = new Map();
  let number = 0;
  let cell = { isStruck: false, isShared: false };
  readXml(xml, {
    open(tag, { r, hidden = "0", s = "0", t, val }) {
      if (tag === "row") number = r ? Number(r) : number + 1;
      if (tag === "row" && isOn(hidden)) rows.set(number, "hidden_row");
      if (tag === "c") cell = { isStruck: styles.has(Number(s)), isShared: t === "s" };
      if (tag === "strike" && isOn(val)) cell.isStruck = true;
    },
    text(value) {
      if (
        cell.isShared ? cell.isStruck || strings.has(Number(value)) : cell.isStruck && value.trim()
      )
        rows.set(number, "struck_out");
    },
    close(tag) {
      if (tag === "c") cell = { isStruck: false, isShared: false };
    },
  });
  return rows;
}
