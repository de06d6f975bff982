import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readFully, report } from "../../../../tests/support/guest-lists.ts";

const FIXTURES = "tests/fixtures/misread";
const { "unknown-range.txt": unknownRange, ...samples } = JSON.parse(
  readFileSync(`${FIXTURES}/expected.json`, "utf8"),
);
const readSample = (file) => readFully(readFileSync(`${FIXTURES}/${file}`));

test.each(Object.keys(samples))("reads the awkward sample %s", async (file) => {
  const { guests, problems } = await readSample(file);
  expect(guests.map((guest) => ({ ...guest, seats: guest.seats ?? 1 }))).toMatchObject(
    samples[file].guests,
  );
  const leftOut = { "hidden.xlsx": ["hidden_row"], "struck-out.xlsx": ["struck_out"] };
  expect(problems.map(({ code }) => code)).toEqual(leftOut[file] ?? []);
});

test("a mobile in a range that is not known waits for the host to confirm it", async () => {
  const { problems } = await readSample("unknown-range.txt");
  expect(problems).toMatchObject(
    unknownRange.guests.map(({ name }) => ({ name, canConfirm: true })),
  );
});

test.each([
  ["كرتين لكل وحدة:\nأم ريان 0550000101", "أم ريان +966550000101 2"],
  ["أم ريان 0550000101 2 كبار و3 صغار", "أم ريان +966550000101 1 {2 كبار و3 صغار} !unread_words"],
  ["أم ريان وبناتها 0550000101", "أم ريان وبناتها +966550000101 1 !several_people"],
  ["أم ريان 0550000101 اعتذرت", "أم ريان +966550000101 1 {اعتذرت} !maybe_not_invited"],
  ["احتياط:\nأم ريان 0550000101", "أم ريان +966550000101 1 [احتياط] !maybe_not_invited"],
  ["أم ريان ساكنة بعيد 0550000101", "أم ريان ساكنة بعيد +966550000101 1 !private_label"],
  ["للاستفسار: 0550000101", "للاستفسار +966550000101 1 !private_label"],
  ["أم ريان برج 14 0550000101", "أم ريان برج +966550000101 14 !unsure_seats"],
  ["① مزنة العقيل O550000101", "مزنة العقيل +966550000101 1"],
  ["جار الله الحمد 0550000101", "جار الله الحمد +966550000101 1"],
  ["مزنة 0567 123 055", "مزنة +966567123055 1 !reversed_phone"],
  ["ربع الكويت\nبو جاسم 50000101", "بو جاسم +96550000101 1 [ربع الكويت] !assumed_country"],
  ["الاسم: مزنة\nالقرابة: خالة\nالجوال: 0550000101", "مزنة +966550000101 1 {القرابة: خالة}"],
  ["الاسم,جوال المنسق,الجوال\nمزنة,0550000199,0550000101", "مزنة +966550000101 1"],
  ["الاسم,العائلة,الجوال\nمزنة,العقيل,0550000101", "مزنة العقيل +966550000101 1"],
  ["الاسم,الجوال,كم\nمزنة,0550000101,3", "مزنة +966550000101 1 !unsure_seats"],
  ["مزنة\t0550000101 +1", "مزنة +966550000101 2"],
  ["الاسم,الجوال\nمزنة,0550000101 x3", "مزنة +966550000101 1 !unread_words"],
  ["مزنة,0550000101,27", "مزنة +966550000101 27 !unsure_seats"],
  ["خالتي,مزنة العقيل,0550000101", "مزنة العقيل +966550000101 1 {خالتي}"],
  ["الاسم,الجوال,العدد\nهند,0550000102,3\nمزنة,0550000101,//", "مزنة +966550000101 3"],
  ["أم ريان,أم سيف,0550000101", "أم ريان +966550000101 1 {أم سيف} !unsure_layout"],
  ["أسماء المعازيم\n0550000102\nأم سعد\n0550000101\nهيا العتيبي", "هيا العتيبي +966550000101 1"],
])("%j ends in %s", async (list, guest) => {
  expect((await report(list)).at(-1)).toBe(guest);
});

test("blocks of names and of phones that differ in length are not paired", async () => {
  expect(await report("أم نواف\nأم بدر\nأم تميم\n0550000101\n0550000102")).toEqual([
    "1 missing_phone",
    "2 missing_phone",
    "3 missing_phone",
    "4 missing_name",
    "5 missing_name",
  ]);
});

test("an accent in a code page is read inside a line of Arabic in UTF-8", async () => {
  const list = Buffer.concat([Buffer.from("Zo\xeb", "latin1"), Buffer.from(" 0550000101 كرتين")]);
  expect(await report(list)).toEqual(["Zoë +966550000101 2"]);
});
