// Written by hand, because the library holds a whole workbook in memory: 250 MB for 50,000 guests.
import { setImmediate as nextTurn } from "node:timers/promises";
import { Zip, ZipDeflate } from "fflate";
import type { Cell, Sheet } from "./spreadsheet.ts";

const COLUMN_WIDTH = 20;
const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

const FIXED_FILES = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPES}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPES}.styles+xml"/>
<Override PartName="/xl/sharedStrings.xml" ContentType="${TYPES}.sharedStrings+xml"/>
</Types>`,
  "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
  "xl/_rels/workbook.xml.rels": relationships({
    worksheet: "worksheets/sheet1.xml",
    styles: "styles.xml",
    sharedStrings: "sharedStrings.xml",
  }),
  "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="ورقة1" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  // Style 1 is the text format, which keeps an edited cell from turning into a number or a formula.
  "xl/styles.xml": `<styleSheet ${MAIN}>
<fonts count="1"><font><sz val="12"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

/** What XML cannot hold is written as `_x000D_`, and so is an underscore that would be read as that. */
function escapeText(text: string): string {
  return text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu, (sign) => {
      return `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
    });
}

function columnName(at: number): string {
  return (at < 26 ? "" : columnName(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
}

/** One right-to-left sheet. Its texts are shared strings, since an iPhone previews no others. */
export async function* writeXlsx({ headings, pieces }: Sheet): AsyncGenerator<Uint8Array> {
  const zipped: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    zipped.push(chunk);
  });
  function open(name: string): (xml: string, isLast?: boolean) => void {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    file.push(Buffer.from(XML));
    return (xml, isLast) => file.push(Buffer.from(xml), isLast);
  }
  for (const [name, xml] of Object.entries(FIXED_FILES)) open(name)(xml, true);
  const writeSheet = open("xl/worksheets/sheet1.xml");
  // The zip holds this file back, compressed, until the sheet has ended.
  const writeTexts = open("xl/sharedStrings.xml");

  let [rowCount, textCount] = [0, 0];
  async function writeRows(rows: Cell[][]): Promise<void> {
    const places = new Map<string, number>();
    function cellXml(cell: Cell, at: number): string {
      const address = `r="${columnName(at)}${rowCount}"`;
      if (typeof cell === "number") return `<c ${address}><v>${cell}</v></c>`;
      if (!places.has(cell)) places.set(cell, textCount++);
      return `<c ${address} s="1" t="s"><v>${places.get(cell)}</v></c>`;
    }
    await nextTurn();
    writeSheet(
      rows.map((row) => `<row r="${++rowCount}">${row.map(cellXml).join("")}</row>`).join(""),
    );
    await nextTurn();
    const texts = [...places.keys()].map(escapeText);
    writeTexts(texts.map((text) => `<si><t xml:space="preserve">${text}</t></si>`).join(""));
  }

  writeTexts(`<sst ${MAIN}>`);
  writeSheet(`<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0" rightToLeft="1"/></sheetViews>
<cols><col min="1" max="${headings.length}" width="${COLUMN_WIDTH}" customWidth="1"/></cols>
<sheetData>`);
  await writeRows([headings]);
  for await (const rows of pieces) {
    await writeRows(rows);
    yield* zipped.splice(0);
  }
  // Without this, Excel marks every phone as a number that was stored as text.
  const lastCell = `${columnName(headings.length - 1)}${rowCount}`;
  const ignored = `<ignoredErrors><ignoredError sqref="A1:${lastCell}" numberStoredAsText="1"/></ignoredErrors>`;
  writeSheet(`</sheetData>${ignored}</worksheet>`, true);
  writeTexts("</sst>", true);
  zip.end();
  yield* zipped;
}
