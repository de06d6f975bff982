import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { FAHD, NORA, report } from "../../../../../tests/support/guest-lists.ts";

const refusalOf = (source) => report(source).catch(({ code }) => code);

describe("a PDF", () => {
  /** Pages of lines, each given as its shapes from left to right. A page of `null` is a picture. */
  function pdf(pages, trailer = "") {
    const shapes = [...new Set(pages.flat(2).filter(Boolean))];
    const code = (shape) => (65 + shapes.indexOf(shape)).toString(16);
    const unicode = (shape) => Buffer.from(shape, "utf16le").swap16().toString("hex");
    const stream = (text) => `<</Length ${text.length}>>stream\n${text}\nendstream`;
    const map = shapes.map((shape) => `<${code(shape)}> <${unicode(shape)}>`).join("\n");
    const draw = (line, at) =>
      `BT /F 12 Tf 50 ${700 - 20 * at} Td <${line.map(code).join("")}> Tj ET`;
    const objects = [
      "<</Type/Catalog/Pages 2 0 R>>",
      `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${5 + 2 * at} 0 R`).join(" ")}]>>`,
      "<</Type/Font/Subtype/Type1/BaseFont/Courier/ToUnicode 4 0 R>>",
      stream(`begincmap\n${shapes.length} beginbfchar\n${map}\nendbfchar\nendcmap`),
      ...pages.flatMap((lines, at) => [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents ${6 + 2 * at} 0 R>>`,
        stream(lines ? lines.map(draw).join("\n") : "0 0 600 800 re f"),
      ]),
    ];
    const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join("");
    return `%PDF-1.4\n${body}trailer\n<</Root 1 0 R${trailer}>>\n%%EOF`;
  }
  const line = (...shapes) => [..."0550000101 ", ...shapes.toReversed()];

  test("printed from a table keeps its columns, whatever their direction and gaps", async () => {
    expect(await report(readFileSync("tests/fixtures/documents/table.pdf"))).toEqual([
      "عبدالله السلامة +966550000101 3",
      "أم طلال الأحمدي +966550000102 1 {جارتنا}",
      "Sara Miller +966550000103 2",
    ]);
  });

  test("printed from a typed list is read as that list", async () => {
    expect(await report(readFileSync("tests/fixtures/documents/typed.pdf"))).toEqual([
      "عبدالله السلامة +966550000101 3 [الجيران]",
      "أم طلال الأحمدي +966550000102 1 [الجيران]",
      "Sara Miller +966550000103 2 [الجيران]",
    ]);
  });

  test.each([
    ["presentation forms", line(..."ﺃﻡ ﻃﻼﻝ"), "أم طلال"],
    ["one shape for two letters", line(..."أم ط", "لا", "ل"), "أم طلال"],
    ["one shape for a word", line(..."عبد", "الله"), "عبدالله"],
    ["one shape for any pair", line("مح", ..."مد"), "محمد"],
  ])("in visual order with %s gives the name as it is spelled", async (_name, shapes, name) => {
    expect(await report(pdf([[shapes]]))).toEqual([`${name} +966550000101 1`]);
  });

  test("says which of its pages are pictures, and is refused when all are", async () => {
    expect(await report(pdf([[line(..."هند")], null]))).toEqual([
      "هند +966550000101 1",
      "2 scanned_page",
    ]);
    expect(await refusalOf(pdf([null]))).toBe("scanned_file");
  });

  test("with a password or too many pages is refused for that", async () => {
    const key = "ab".repeat(32);
    const lock = `/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${key}>/U<${key}>>>`;
    expect(await refusalOf(pdf([[line(..."هند")]], lock))).toBe("locked_file");
    expect(await refusalOf(pdf(Array(501).fill(null)))).toBe("too_many_pages");
  });
});

test("a Word file gives its paragraphs and tables, without what was struck out or deleted", async () => {
  const run = (text, style = "") => `<w:r><w:rPr>${style}</w:rPr><w:t>${text}</w:t></w:r>`;
  const paragraph = (...runs) => `<w:p>${runs.join("")}</w:p>`;
  const row = (...cells) =>
    `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(run(cell))}</w:tc>`).join("")}</w:tr>`;
  const body = [
    paragraph(run("النساء")),
    paragraph(
      run("نورة الس"),
      run("الم"),
      "<w:r><w:tab/></w:r>",
      run("0550000101", '<w:strike w:val="0"/>'),
    ),
    paragraph(run("هند 0550000103", "<w:strike/>")),
    paragraph("<w:del><w:r><w:delText>ريم 0550000104</w:delText></w:r></w:del>"),
    paragraph(run("الرجال")),
    `<w:tbl>${row("الاسم", "العدد", "الجوال")}${row("فهد العلي", "", "0550000102")}</w:tbl>`,
  ];
  const file = zipSync({ "word/document.xml": strToU8(`<w:body>${body.join("")}</w:body>`) });
  expect(await report(file)).toEqual([`${NORA} 1 [النساء]`, `${FAHD} 1 [الرجال]`, "3 struck_out"]);
});

test("a chat's zip gives what was typed in it and the contacts that were shared", async () => {
  const file = zipSync({
    "_chat.txt": strToU8(
      "[12/11/2026, 9:15:20 PM] أمي: نورة السالم 0550000101\r\n[12/11/2026, 9:16:02 PM] أمي: \u200e<attached: 00000003-فهد.vcf>",
    ),
    "00000003-فهد.vcf": strToU8("BEGIN:VCARD\nFN:فهد العلي\nTEL:0550000102\nEND:VCARD"),
    "00000004-PHOTO.jpg": new Uint8Array(64),
  });
  expect(await report(file)).toEqual([`${NORA} 1`, `${FAHD} 1`]);
});

test("the guests of a hidden sheet are left out and listed", async () => {
  const book = utils.book_new(utils.aoa_to_sheet([["نورة السالم", "0550000101"]]));
  utils.book_append_sheet(book, utils.aoa_to_sheet([["فهد العلي", "0550000102"]]));
  utils.book_set_sheet_visibility(book, 1, 1);
  for (const bookType of ["xlsx", "xls"]) {
    expect(await report(write(book, { type: "buffer", bookType }))).toEqual([
      `${NORA} 1`,
      "1 hidden_row",
    ]);
  }
});
