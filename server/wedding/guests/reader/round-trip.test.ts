import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { AppError } from "#server/platform/errors";
import { read } from "../../../../tests/support/guest-lists.ts";

const SEEDED = { seed: 1448, numRuns: 200 };
const WORDS = ["نورة", "عبدالله", "أسماء", "عمر", "بن", "أم", "آل", "السالم", "O'Neil", "Sara"];

const arabicDigits = (text) => text.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
const SPELLINGS = [
  (national) => `0${national}`,
  (national) => national,
  (national) => `00966${national}`,
  (national) => `\u202a+966 ${national.replace(/(..)(...)/, "$1 $2 ")}\u202c`,
  (national) => arabicDigits(`0${national.replace(/(..)(...)/, "$1-$2-")}`),
];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
];

const guestLists = fc.uniqueArray(
  fc.record({
    name: fc
      .array(fc.constantFrom(...WORDS), { minLength: 2, maxLength: 4 })
      .map((words) => words.join(" ")),
    national: fc.integer({ min: 550_000_000, max: 559_999_999 }).map(String),
    seats: fc.integer({ min: 1, max: 50 }),
    spell: fc.constantFrom(...SPELLINGS),
  }),
  { minLength: 1, maxLength: 12, selector: ({ national }) => national },
);

const cleanly = (guests) => ({
  guests: guests.map(({ name, national, seats }) => ({ name, phone: `+966${national}`, seats })),
  problems: [],
});

test("a table gives the same guests however it was saved", async () => {
  const styles = fc.record({
    header: fc.constantFrom(
      ["الاسم", "رقم الجوال", "المقاعد", "م"],
      ["Name", "Phone", "Seats", "#"],
    ),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    title: fc.constantFrom([], [["زواج فهد، 1448"], []]),
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    quotes: fc.boolean(),
    encode: fc.constantFrom(...ENCODINGS),
  });
  const property = fc.asyncProperty(
    guestLists,
    styles,
    async (guests, { header, order, title, encode, ...csv }) => {
      const rows = guests.map(({ name, national, seats, spell }, at) => [
        name,
        spell(national),
        seats,
        at + 1,
      ]);
      const grid = [header, ...rows].map((row) => order.map((at) => row[at]));
      expect(await read(encode(Papa.unparse([...title, ...grid], csv)))).toEqual(cleanly(guests));
    },
  );
  await fc.assert(property, SEEDED);
});

test("a typed list gives the same guests however it was laid out", async () => {
  const layouts = fc.constantFrom(
    (name, phone, seats, number) => `${number}- ${name} ${phone} ${seats}`,
    (name, phone, seats) => `• ${name} (${seats}): ${phone}`,
    (name, phone, seats) => `${phone} ${name} - ${seats} أشخاص`,
    (name, phone, seats) => `${name}\n${phone} عدد ${seats}\n`,
  );
  const property = fc.asyncProperty(guestLists, layouts, async (guests, layout) => {
    const lines = guests.map(({ name, national, seats, spell }, at) =>
      layout(name, spell(national), seats, at + 1),
    );
    expect(await read(Buffer.from(lines.join("\n")))).toEqual(cleanly(guests));
  });
  await fc.assert(property, SEEDED);
});

test("any bytes at all are either read or refused with a reason", async () => {
  const pieces = fc.oneof(
    fc
      .constantFrom(
        "PK\x03\x04",
        "BEGIN:VCARD\n",
        "TEL:",
        "<table>",
        "name,phone\n",
        "0550000101",
        '"',
        ",",
        "\n",
        ...WORDS,
      )
      .map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 6 }),
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 30 }), async (parts) => {
    const result = await read(Buffer.concat(parts)).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(AppError);
    else expect(JSON.stringify(result)).not.toContain("\\u0000");
  });
  await fc.assert(property, SEEDED);
});
