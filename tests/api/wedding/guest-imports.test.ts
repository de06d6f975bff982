import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { ReaderPool } from "#server/wedding/guests/imports/reader-pool";
import { sweepImports } from "#server/wedding/guests/imports/sweep-imports";
import { DAY } from "#shared/basics/dates";
import { exportGuests } from "#shared/routes/guests/guests";
import * as routes from "#shared/routes/guests/imports";
import { guestImports, sharedContacts } from "#shared/schema/guest-imports";
import { useApp } from "../../support/app.ts";
import { invatna } from "../../support/cli.ts";
import { planWedding, shareContact } from "../../support/guests.ts";

const app = useApp();

const preview = ({ api, eventId }, bytes) => api.call(routes.startImport, { eventId }, { bytes });
const finish = ({ api }, { id }, duplicates) =>
  api.call(routes.finishImport, { importId: id, duplicates });
const longList = (count) =>
  Array.from({ length: count }, (_, at) => `نورة,0${551_000_000 + at}`).join("\n");

test("a preview adds nobody, and what is finished is the preview as remapped and fixed", async () => {
  const wedding = await planWedding(app);
  const first = await preview(
    wedding,
    "الاسم,الجوال,معهم\nأمل,0550000101,2\nهند,9.6655E+11,0\nريم,,1\nسعد,0112345678,0",
  );
  expect(first).toMatchObject({ ready: 1, seats: 1, problemCount: 3 });
  expect(first.problems[0]).toMatchObject({ row: 3, code: "rounded_phone", name: "هند" });
  expect(await wedding.names()).toEqual([]);

  const [hind, reem, saad] = first.problems.map(({ key }) => key);
  const revised = await wedding.api.call(routes.reviseImport, {
    importId: first.id,
    columns: [["name", "mobile", "companions"]],
    fixes: [
      { key: hind, phone: "0550000102" },
      { key: reem, skip: true },
      { key: saad, phone: "0112345678" },
    ],
  });
  expect(revised).toMatchObject({ ready: 3, seats: 5, problems: [] });
  expect(await finish(wedding, first)).toEqual({ added: 3, updated: 0, skipped: 0 });
  expect(await wedding.names()).toEqual(["أمل", "هند", "سعد"]);
});

test("a list that fits two layouts offers both, and the host's choice is what is added", async () => {
  const wedding = await planWedding(app);
  const first = await preview(wedding, "أم سعد\n0550000101\nأم بدر\n0550000102\nأم فهد");
  const firstNames = first.tables[0].layouts.map(({ guests }) => guests.map(({ name }) => name));
  expect(firstNames).toEqual([
    ["أم سعد", "أم بدر"],
    ["أم بدر", "أم فهد"],
  ]);
  expect(first.doubtfulCount).toBe(2);

  const chosen = await wedding.api.call(routes.reviseImport, { importId: first.id, layouts: [1] });
  expect(chosen).toMatchObject({ doubtfulCount: 0, problems: [{ name: "أم سعد" }] });
  await finish(wedding, first);
  expect((await wedding.list()).items).toMatchObject([
    { name: "أم بدر", phone: "+966550000101" },
    { name: "أم فهد", phone: "+966550000102" },
  ]);
});

test("any row can be edited, a struck-out one brought back and an unknown range confirmed", async () => {
  const wedding = await planWedding(app);
  const list = `${longList(60).replaceAll(",", " ")}\nخالتي حصة 0550000101\n~هند 0550000102~\nريم 0529000103\nسعد 05500`;
  const first = await preview(wedding, list);
  expect(first.doubtful).toMatchObject([{ key: 60, warnings: [{ code: "private_label" }] }]);
  expect(first.problems).toMatchObject([
    { key: 61, code: "struck_out" },
    { key: 62, code: "invalid_phone", canConfirm: true },
    { key: 63, code: "invalid_phone", canConfirm: false },
  ]);

  const revised = await wedding.api.call(routes.reviseImport, {
    importId: first.id,
    guestOffset: 60,
    fixes: [
      { key: 60, name: "حصة السالم", title: "الخالة", seats: "٣", checked: true },
      { key: 61, checked: true },
      { key: 62, confirmPhone: true },
      { key: 63, confirmPhone: true },
    ],
  });
  const edited = [
    { name: "حصة السالم", title: "الخالة", seats: 3 },
    { name: "هند" },
    { name: "ريم", phone: "+966529000103" },
  ];
  expect(revised).toMatchObject({ guests: edited, doubtful: [], problems: [{ key: 63 }] });
  await finish(wedding, first);
  expect((await wedding.list({ offset: 60 })).items).toMatchObject(edited);
  expect(await preview(wedding, "ريم 0529000103")).toMatchObject({
    alreadyListed: 1,
    problems: [],
  });
});

test("listed guests are skipped, or updated from the cells that are filled", async () => {
  const wedding = await planWedding(app, { zone: "Asia/Kuwait" });
  const guest = await wedding.add({ name: "أمل", phone: "50000101", seats: 4, group: "النساء" });
  const list = "name,phone,seats,table\nأمل السالم,50000101,,7\nهند,50000102,2,";
  const first = await preview(wedding, list);
  expect(first).toMatchObject({ ready: 2, alreadyListed: 1 });
  expect(await finish(wedding, first, "skip")).toEqual({ added: 1, updated: 0, skipped: 1 });
  expect(await wedding.names()).toEqual(["أمل", "هند"]);

  expect(await finish(wedding, await preview(wedding, list), "update")).toEqual({
    added: 0,
    updated: 2,
    skipped: 0,
  });
  expect((await wedding.list({ q: "السالم" })).items).toMatchObject([
    { seats: 4, group: "النساء", table: "7", inviteUrl: guest.inviteUrl },
  ]);
});

test("an import that fails on its last guest adds none, and a double click adds each once", async () => {
  const wedding = await planWedding(app);
  const { id: importId } = await preview(wedding, `${longList(2100)}\nالأخيرة,0550000101`);
  const attempt = async () => (await wedding.api.attempt(routes.finishImport, { importId })).status;
  await app.db.execute(sql`alter table guests add constraint trap check (name <> 'الأخيرة')`);
  expect(await attempt()).toBe(500);
  expect(await wedding.names()).toEqual([]);

  await app.db.execute(sql`alter table guests drop constraint trap`);
  expect((await Promise.all([attempt(), attempt()])).sort()).toEqual([200, 404]);
  expect((await wedding.list()).total).toBe(2101);
});

test("more lists than there are threads, sent at once, each come back to their own host", async () => {
  const weddings = await Promise.all([1, 2, 3, 4].map(() => planWedding(app)));
  const previews = [...weddings, weddings[0]].map((wedding, at) =>
    preview(wedding, longList(at + 1)),
  );
  expect((await Promise.all(previews)).map(({ ready }) => ready)).toEqual([1, 2, 3, 4, 5]);
});

test.each([{ heapMegabytes: 24 }, { milliseconds: 1 }])(
  "a list that outgrows %o ends only its own thread",
  async (limits) => {
    const source = Buffer.from(longList(50_000).replaceAll("\n", `${",ab".repeat(30)}\n`));
    const reading = new ReaderPool(limits).read("host", { source, region: "SA", listed: [] });
    await expect(reading).rejects.toMatchObject({ status: 413, code: "too_complex" });
  },
);

test("a refusal names the limit, and the reader goes on working", async () => {
  const wedding = await planWedding(app);
  const { status, body } = await wedding.api.attempt(
    routes.startImport,
    { eventId: wedding.eventId },
    { bytes: longList(60_000) },
  );
  expect([status, body.error.message]).toEqual([413, expect.stringContaining("50,000")]);
  expect((await preview(wedding, "أمل 0550000101")).ready).toBe(1);
});

test("shared contacts wait for their own host's preview, and a redelivery brings none back", async () => {
  const [wedding, other] = [await planWedding(app), await planWedding(app)];
  const { host, api, eventId } = wedding;
  const waiting = async (of = api) => (await of.call(routes.countSharedContacts)).waiting;
  const amal = { id: "A", name: "أمل", phone: "+966 55 000 0101" };
  await shareContact(app, host, amal);
  await shareContact(app, host, amal);
  expect([await waiting(), await waiting(other.api)]).toEqual([1, 0]);

  const shown = await api.call(routes.importSharedContacts, { eventId });
  await shareContact(app, host, { id: "B", name: "هند", phone: "0550000102" });
  expect(await other.api.refusal(routes.finishImport, { importId: shown.id })).toBe(
    "404 not_found",
  );
  await finish(wedding, shown);
  await shareContact(app, host, amal);
  expect([await wedding.names(), await waiting()]).toEqual([["أمل"], 1]);

  await api.call(routes.discardSharedContacts);
  expect(await waiting()).toBe(0);
});

test("what was never approved is swept away", async () => {
  const wedding = await planWedding(app);
  await preview(wedding, "أمل 0550000101");
  await shareContact(app, wedding.host, { id: "A", name: "هند", phone: "0550000102" });
  app.clock.advance(8 * DAY);
  await app.runJob(sweepImports);
  expect([await app.db.$count(guestImports), await app.db.$count(sharedContacts)]).toEqual([0, 0]);
});

test("guests check prints guests and problems, and fails only when it refuses the file", async () => {
  const check = (file) => invatna(["guests", "check", file, "--json"]);
  const { code, stdout } = await check("tests/fixtures/guests/rounded-by-excel.csv");
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    guests: [{ name: "عبدالله بن فهد", phone: "+966550000102", seats: 1, group: "" }],
    problems: [{ row: 2, code: "rounded_phone", message: expect.any(String) }],
    warnings: [],
  });
  const doubtful = await check("tests/fixtures/misread/couple-one-seat.txt");
  expect(JSON.parse(doubtful.stdout).warnings).toEqual([
    { row: 1, code: "several_people", message: expect.any(String) },
  ]);
  const refused = await check("attached_assets/logo.svg");
  expect([refused.code, JSON.parse(refused.stdout).error.code]).toEqual([1, "unsupported_file"]);
});

test("the host can keep rows with no phone, a shared phone and a label, and a second import adds nobody", async () => {
  const wedding = await planWedding(app);
  const list = "الاسم,الجوال\nحصة جارتنا,0550000101\nسارة,0550000101\nالجدة منيرة,\nالجدة لطيفة,";
  async function importWith(firstFix, duplicates) {
    const { id, missingPhoneCount } = await preview(wedding, list);
    expect(missingPhoneCount).toBe(2);
    const fixes = [
      { key: 0, name: "أم ناصر", ...firstFix },
      { key: 1, sharesPhone: true },
    ];
    await wedding.api.call(routes.reviseImport, { importId: id, fixes, keepWithoutPhone: true });
    return finish(wedding, { id }, duplicates);
  }
  expect(await importWith({ label: "حصة جارتنا" })).toMatchObject({ added: 4 });
  expect(await importWith({}, "update")).toMatchObject({ added: 0, updated: 4 });
  expect(await wedding.names()).toEqual(["أم ناصر", "سارة", "الجدة منيرة", "الجدة لطيفة"]);
  expect(await wedding.names({ q: "جارتنا" })).toEqual(["أم ناصر"]);

  const sheet = await wedding.api.call(exportGuests, { eventId: wedding.eventId, format: "csv" });
  const [first] = (await preview(wedding, sheet)).guests;
  expect(first).toMatchObject({ name: "أم ناصر", label: "حصة جارتنا" });
});
