import { utils } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import {
  encode,
  FAHD,
  NORA,
  read,
  summary,
  workbook,
} from "../../../../tests/support/guest-lists.ts";

const card = (...lines) => ["BEGIN:VCARD", ...lines, "END:VCARD", ""].join("\r\n");

const CLEAN = "الاسم,الجوال,المقاعد\nنورة السالم,0550000101,3\nفهد العلي,0550000102,1\n";

describe("the same two guests are read from", () => {
  test.each(
    Object.entries({
      "UTF-16 with no mark": Buffer.from(CLEAN, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
      "Windows-1256": encode(CLEAN, "windows-1256"),
      "ISO-8859-6": encode(CLEAN, "iso-8859-6"),
      "UTF-8 that Excel garbled": new TextDecoder("windows-1252").decode(Buffer.from(CLEAN)),
      "UTF-8 that Arabic Excel garbled": new TextDecoder("windows-1256").decode(Buffer.from(CLEAN)),
      "two encodings joined": Buffer.concat([
        Buffer.from("الاسم,الجوال,المقاعد\nنورة السالم,0550000101,3\n"),
        encode("فهد العلي,0550000102,1", "windows-1256"),
      ]),
      "a sep= line": `sep=;\r\n${CLEAN.replaceAll(",", ";")}`,
      "Arabic commas and old Mac line ends": CLEAN.replaceAll(",", "، ").replaceAll("\n", "\r"),
      "lines quoted whole": CLEAN.replace(/.+/g, '"$&"'),
      "an unclosed quote": CLEAN.replace("نورة", '"نورة'),
      "a Markdown table":
        "| Name | Phone | Seats |\n|---|---|---|\n| نورة السالم | 0550000101 | 3 |\n| فهد العلي | 0550000102 | 1 |",
      "an HTML table": `<table>${CLEAN.trim().replace(/.+/g, "<tr><td>$&</td></tr>").replaceAll(",", "</td><td>")}</table>`,
      "a totals row and a repeated header":
        "الاسم,الجوال,العدد\nنورة السالم,0550000101,3\nالاسم,الجوال,العدد\nفهد العلي,0550000102,1\nالمجموع,,4",
      "a header that changes":
        "الاسم,الجوال,العدد\nنورة السالم,0550000101,3\n\nMobile,Name\n0550000102,فهد العلي",
      "a header of two rows":
        "الاسم,التواصل,,المقاعد\n,الجوال,الهاتف,\nنورة السالم,0550000101,0112345678,3\nفهد العلي,0550000102,,1",
      "a title with a phone to call": `للاستفسار:,0559999999\n${CLEAN}`,
      "no header, with serial numbers": "1,نورة السالم,550000101,3\n2,فهد العلي,550000102,1\n3,,,",
      "no header, with split names": "نورة,السالم,0550000101,3\nفهد,العلي,0550000102,1",
      "no header, with identity numbers":
        "1023456789\tنورة السالم\t0550000101\t3\n1098765432\tفهد العلي\t0550000102\t1",
      "a serial column called الرقم":
        "الرقم,الضيف,رقم الضيف,عدد الضيوف\n1,نورة السالم,0550000101,3\n2,فهد العلي,0550000102,1",
      "Guests as a count":
        "full_name,phoneNumber,Guests,Table No\nنورة السالم,0550000101,3,7\nفهد العلي,0550000102,,8",
      "companions in words":
        "الاسم,الجوال,المرافقون\nنورة السالم,0550000101,اثنان\nفهد العلي,0550000102,لا يوجد",
      "a count that includes companions":
        "الاسم,الجوال,العدد مع المرافقين\nنورة السالم,0550000101,3 أشخاص\nفهد العلي,0550000102,1.0",
      "men and women counted apart":
        "العائلة,الجوال,عدد الرجال,عدد النساء\nنورة السالم,0550000101,1,2\nفهد العلي,0550000102,1,",
      "a total beside its parts":
        "Name,Contact,Adults,Kids,Total\nنورة السالم,0550000101,2,1,3E+00\nفهد العلي,0550000102,1,0,1",
      "lists side by side with no header": "نورة السالم,0550000101,3,فهد العلي,0550000102,1",
      "names down the side": "الاسم,نورة السالم,فهد العلي\nالجوال,0550000101,0550000102\nالعدد,3,1",
      "a stray separator in a row":
        "name,phone,seats\nنورة, السالم,0550000101,3\nفهد العلي,,0550000102,1",
      "a form's questions":
        "Timestamp,Your name?,Country,Your phone,How many will you bring?\n5/1/2030 10:30:00,نورة السالم,Egypt,0550000101,2\n5/1/2030 10:31:00,فهد العلي,India,0550000102,0",
      "a checklist": "- [x] نورة السالم + 2 0550000101\n- [ ] فهد العلي 0550000102",
      "adults and children":
        "Name,Cell,Adults,Kids\nنورة السالم,0550000101,2,1\nفهد العلي,0550000102,1,0",
      "a row with name and phone swapped":
        "الاسم,الجوال,العدد\n0550000101,نورة السالم,3\nفهد العلي,0550000102,",
      "headings over the wrong columns":
        "الجوال,الاسم,العدد\nنورة السالم,0550000101,3\nفهد العلي,0550000102,",
      "a phone typed in the name's cell":
        "الاسم,الجوال,العدد\nنورة السالم,0550000101,3\nفهد العلي 0550000102,,",
      "a fax and a landline before the mobile":
        "الاسم,الفاكس,الهاتف,الجوال,العدد\nنورة السالم,0559999999,0112345678,0550000101,3\nفهد العلي,,0550000102,,1",
      "bullets and counts":
        "*قائمة المعازيم* 🌹\n• نورة السالم - 0550000101 (3)\n2️⃣ فهد العلي: +966 55 000 0102\nالمجموع: 4",
      "companions in a line": "١) نورة السالم ٠٥٥٠٠٠٠١٠١ +٢\n٢) فهد العلي ٠٥٥٠٠٠٠١٠٢",
      "companions in a line, in words":
        "نورة السالم ومعها مرافقين 0550000101\nفهد العلي 0550000102",
      "bare numbers beside the phone": "212 0550000101 نورة السالم 3\n213 فهد العلي 055 000 0102 1",
      "a copied chat":
        "[12/5, 10:30 PM] أم فهد: نورة السالم 0550000101 3 أشخاص\n12/05/2030, 22:31 - +966 55 999 9999: فهد العلي 0550000102",
      "names above their phones":
        "الاسم: نورة السالم\nالجوال: 0550000101\nالعدد: 3\n\nالاسم: فهد العلي\nالجوال: 0550000102",
      "phones above their names": "0550000101\nنورة السالم (3)\n0550000102\nفهد العلي",
      "one long line": "نورة السالم 0550000101 x3، فهد العلي 0550000102 أو 0550000109",
      "columns set with spaces":
        "الاسم    الجوال    المرافقين\nنورة السالم    0550000101    2\nفهد العلي    0550000102    0",
      "a CSV in one column of a workbook": workbook({
        Sheet1: CLEAN.split("\n").map((line) => [line]),
      }),
      "Excel's older format": workbook(
        {
          Sheet1: [
            ["نورة السالم", 550000101, 3],
            ["فهد العلي", 966550000102, 1],
          ],
        },
        "xls",
      ),
      "a workbook with a budget": workbook({
        الميزانية: [
          ["البند", "التكلفة"],
          ["القاعة", 30000],
        ],
        الكل: CLEAN.split("\n").map((line) => line.split(",")),
      }),
    }),
  )("%s", async (_name, source) => {
    expect(await summary(source)).toEqual([`${NORA} 3`, `${FAHD} 1`]);
  });
});

describe("groups come from", () => {
  const header = ["الاسم", "الجوال"];
  const [nora, fahd] = [
    ["نورة السالم", "0550000101"],
    ["فهد العلي", "0550000102"],
  ];
  test.each(
    Object.entries({
      "sheet names": workbook({ النساء: [header, nora], الرجال: [fahd], فارغة: [] }),
      "headings in a text": "النساء:\nنورة السالم 0550000101\n\n*الرجال*\nفهد العلي 0550000102",
      "headings in a table": workbook({
        Sheet1: [["النساء"], header, nora, ["الرجال"], header, fahd],
      }),
      "lists side by side": workbook({
        Sheet1: [
          ["النساء", "", "", "الرجال"],
          [...header, "", ...header],
          [...nora, "", ...fahd],
        ],
      }),
      "a column with no header": "نورة السالم,0550000101,النساء\nفهد العلي,0550000102,الرجال",
    }),
  )("%s", async (_name, source) => {
    expect(await summary(source)).toEqual([`${NORA} 1 النساء`, `${FAHD} 1 الرجال`]);
  });

  test("a cell merged down several rows", async () => {
    const sheet = utils.aoa_to_sheet([[...header, "العائلة"], [...nora, "آل سالم"], fahd]);
    sheet["!merges"] = [utils.decode_range("C2:C3")];
    expect(await summary(workbook({ Sheet1: sheet }))).toEqual([
      `${NORA} 1 آل سالم`,
      `${FAHD} 1 آل سالم`,
    ]);
  });
});

describe("contacts are read from", () => {
  test.each(
    Object.entries({
      Google: [
        "First Name,Middle Name,Last Name,Phonetic First Name,Name Prefix,Nickname,Organization Name,Organization Title,Labels,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value",
        "نورة,,السالم,Nora,,,أرامكو,مديرة,* myContacts,n@example.com,Work Fax,+1 202 555 0123,Mobile,011 234 5678 ::: 055 000 0101",
        "فهد العلي,,,,,,,,Imported on 5/1 ::: * myContacts,,Mobile,+966550000102,,",
      ].join("\n"),
      "Google's older export":
        "Name,Given Name,Family Name,Group Membership,Phone 1 - Type,Phone 1 - Value\nنورة السالم,نورة,السالم,* myContacts,Mobile,0550000101\nفهد العلي,فهد,العلي,,,0550000102",
      Outlook: [
        '"Title","First Name","Middle Name","Last Name","Company","Job Title","Business Country/Region","Assistant\'s Phone","Business Fax","Business Phone","Mobile Phone","Children","Gender","Notes","Priority"',
        '"","نورة","","السالم","أرامكو","مديرة","Kuwait","0559999999","0558888888","0557777777","0550000101","سارة","Unspecified","سطر\nوسطر","Normal"',
        '"","فهد","","العلي","","","","","","0550000102","","","Unspecified","","Normal"',
      ].join("\r\n"),
      iPhone:
        card(
          "VERSION:3.0",
          "N:السالم;نورة;;;",
          "TEL;type=HOME;type=pref:011 234 5678",
          "item1.TEL:0559999999",
          "item1.X-ABLabel:_$!<WorkFAX>!$_",
          "TEL;type=CELL:\u202a055 000 0101\u202c",
          "PHOTO;ENCODING=b:AAAA",
          " BBBB==",
        ) +
        card(
          "VERSION:3.0",
          "FN:فهد ال",
          " علي",
          "TEL;type=CELL:0559999999",
          "TEL;waid=966550000102:055 000 0102",
        ),
      "vCard 4 and an old phone":
        card(
          "VERSION:4.0",
          "FN:نورة السالم",
          'TEL;VALUE=uri;TYPE="voice,cell":tel:+966-55-000-0101;ext=1',
        ) +
        card(
          "VERSION:2.1",
          "N;CHARSET=WINDOWS-1256;QUOTED-PRINTABLE:=C7=E1=DA= ",
          "=E1=ED;=DD=E5=CF",
          "PHOTO;BASE64:AAAA",
          "BBBB=",
          "",
          "TEL;CELL:0550000102",
        ),
    }),
  )("%s", async (_name, source) => {
    expect(await summary(source)).toEqual([`${NORA} 1`, `${FAHD} 1`]);
  });
});

describe("a whole file is refused when it is", () => {
  const bomb = Buffer.from(zipSync({ "xl/a.xml": new Uint8Array(101 * 2 ** 20) }, { level: 1 }));
  const lying = Buffer.from(bomb);
  lying.writeUInt32LE(10, 22);
  lying.writeUInt32LE(10, lying.lastIndexOf("PK\x01\x02") + 24);
  const renamed = (zip, name) =>
    Buffer.from(zip.toString("latin1").replaceAll("xl/a.xml", name), "latin1");
  const longSheet = strToU8("<row><c><v>1</v></c></row>".repeat(60_000));

  test.each([
    ["over 20 MB", Buffer.alloc(21 * 2 ** 20, "a"), "too_large", "20 ميجابايت"],
    ["a zip bomb", bomb, "too_large_unzipped", "100 ميجابايت"],
    ["a zip bomb that lies about its size", lying, "too_large_unzipped", "100 ميجابايت"],
    [
      "one row too long",
      `name,phone\n${"a,0550000101\n".repeat(50_001)}`,
      "too_many_rows",
      "50,000",
    ],
    [
      "a long workbook",
      zipSync({ "xl/worksheets/sheet1.xml": longSheet }),
      "too_many_rows",
      "50,000",
    ],
    [
      "a workbook of too many cells",
      zipSync(
        {
          "xl/worksheets/sheet1.xml": Buffer.from(
            `<row>${"<c><v>1</v></c>".repeat(1_500_001)}</row>`,
          ),
        },
        { level: 1 },
      ),
      "too_complex",
      "أثقل",
    ],
    ["only a header", "الاسم,الجوال\n", "empty_list", "لم نجد"],
    ["a PDF with only its first line", "%PDF-1.7\n1 0 obj", "damaged_file", "تالف"],
    [
      "a Word file with no text",
      zipSync({ "word/document.xml": strToU8("<w/>") }),
      "empty_list",
      "لم نجد",
    ],
    ["a zip of pictures", zipSync({ "a.jpg": strToU8("picture") }), "unsupported_file", "Excel"],
    ["a chat that is a zip bomb", renamed(bomb, "chat.txt"), "too_large_unzipped", "100 ميجابايت"],
    [
      "a zip with a password",
      Buffer.from(zipSync({ "a.txt": strToU8("a") })).fill(1, 6, 7),
      "locked_file",
      "كلمة مرور",
    ],
    ["cut short", workbook({ Sheet1: [["a"]] }).subarray(0, 900), "damaged_file", "تالف"],
  ])("%s", async (_name, source, code, words) => {
    await expect(read(source)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});
