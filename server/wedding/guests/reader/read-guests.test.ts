import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FAHD, NORA, read, summary } from "../../../../tests/support/guest-lists.ts";

const FIXTURES = "tests/fixtures/guests";

const samples = JSON.parse(readFileSync(`${FIXTURES}/expected.json`, "utf8"));
test.each(Object.keys(samples))("reads the sample %s", async (file) => {
  const { guests, problems } = await read(readFileSync(`${FIXTURES}/${file}`));
  expect({
    guests: guests.map(({ name, phone, seats = 1 }) => ({ name, phone, seats })),
    problems: problems.length,
  }).toEqual(samples[file]);
});

describe("a phone cell", () => {
  const readCell = async (cell) => (await summary(`الاسم\tالجوال\nنورة السالم\t${cell}`))[0];

  test.each([
    "550000101.0",
    "550,000,101",
    '="0550000101"',
    "'+966550000101",
    "۰۵۵۰۰۰۰۱۰۱",
    "9.66550000101E+11",
    "+966 (0) 55 000 0101",
    "9660550000101",
    "0966550000101",
    "966550000101+",
    "0101 000 55 966+",
    "0112345678 / 0550000101",
    "0550000101 - 0550000109",
    "0550000101,0550000109",
    "فاكس 0559999999 جوال 0550000101",
    "0550000101 (واتساب)",
    "https://wa.me/966550000101",
  ])("is read from %s", async (cell) => {
    expect(await readCell(cell)).toBe(`${NORA} 1`);
  });

  test.each([
    ["9,66551E+11", "rounded_phone"],
    ["9.67e11", "rounded_phone"],
    ["٩٫٦٦٥٥E+١١", "rounded_phone"],
    ["5.5E+08", "rounded_phone"],
    ["966551000000", "rounded_phone"],
    ["055000010", "invalid_phone"],
    ["055 000 0101 1", "invalid_phone"],
    ["+973 550000101", "invalid_phone"],
    ["0112345678", "landline"],
    ["-", "missing_phone"],
  ])("of %s is reported as %s", async (cell, code) => {
    expect(await readCell(cell)).toBe(`2 ${code}`);
  });
});

test("a column of countries or their codes decides where a local number is", async () => {
  const list =
    "الاسم,مفتاح الدولة,الجوال\nأمل,971,0500000101\nهند,الكويت,50000102\nريم,,0550000103";
  expect(await summary(list)).toEqual([
    "أمل +971500000101 1",
    "هند +96550000102 1",
    "ريم +966550000103 1",
  ]);
});

test.each([",", " "])(
  "three hundred guests in one line, parted by '%s', are all read",
  async (gap) => {
    const line = Array.from({ length: 300 }, (_, at) => `نورة${gap}0${550000100 + at}`).join(gap);
    expect((await read(line)).guests).toHaveLength(300);
  },
);

test("a local number belongs to the given region", async () => {
  expect(await summary("أمل 0500000101", "AE")).toEqual(["أمل +971500000101 1"]);
});

test("every row that is left out is reported with its number", async () => {
  const list =
    "الاسم,الجوال,المقاعد\nأسماء,,1\n\n,0550000102,1\n???? ???,0550000103,1\nهند,0550000104,2-3\nريم,0550000105,0";
  expect(await summary(list)).toEqual([
    "2 missing_phone",
    "4 missing_name",
    "5 unreadable_name",
    "6 invalid_seats",
    "7 invalid_seats",
  ]);
  expect(await summary("عمر\nأسماء\nفهد العلي 0550000102")).toEqual([
    `${FAHD} 1`,
    "1 missing_phone",
    "2 missing_phone",
  ]);
});

test("every detail of a guest has a column", async () => {
  const list =
    "ملاحظات;اللغة;رقم الطاولة;الفئة;رقم الجوال;اسم المدعو;اللقب\nنباتية;English;7;VIP;0550000101;José Müller;Dr.";
  expect((await read(list)).guests).toEqual([
    {
      name: "José Müller",
      title: "Dr.",
      phone: "+966550000101",
      group: "VIP",
      table: "7",
      language: "en",
      note: "نباتية",
    },
  ]);
});

test("a phone that was cut short is reported, and stays out of the name", async () => {
  const { problems } = await read("نورة السالم 0550000101\nهيا ٠٥٥١١");
  expect(problems).toMatchObject([{ row: 2, code: "invalid_phone", name: "هيا" }]);
});
