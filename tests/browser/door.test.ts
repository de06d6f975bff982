import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { MINUTE } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import { syncDoor } from "#shared/routes/door/staff";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { offlineScan, planWedding } from "../support/door.ts";
import { choose, press, see } from "../support/gestures.ts";
import { guestRow } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host opens a door, watches guests arrive, settles a double entry and revokes it", async () => {
  const { host, eventId, invite, door } = await planWedding(app, { qrEntry: false });
  const woman = await invite({ group: "النساء", seats: 3 });
  const man = await invite({ group: "الرجال", name: "سعد الحربي", seats: 2 });
  const page = await open(`/dashboard/events/${eventId}/door`, { as: host });
  await page.getByLabel("الدخول بالباركود").click();
  await see(page, "من سيستقبل مدعويك؟");
  await inspect(page, "door-empty");

  await press(page, "إضافة باب");
  await page.getByLabel("اسم الباب").fill("باب النساء");
  await page.getByRole("checkbox", { name: "النساء" }).check();
  await inspect(page, "door-new");
  await press(page, "إنشاء الرابط");
  const staff = app.client();
  await staff.call(login, { code: await page.getByLabel("الرمز", { exact: true }).innerText() });
  await inspect(page, "door-keys");
  await press(page, "إغلاق");
  await see(page, "أضف بابًا يستقبل: الرجال");

  const main = await door();
  await main.scan(woman.pass);
  await page.getByRole("heading", { name: "وصل 3 من 5" }).waitFor();
  app.clock.advance(40 * MINUTE);
  await main.scan(man.pass, { seats: 1 });
  await main.scan(randomUUID());
  await staff.call(syncDoor, { records: [offlineScan(app, woman)], digests: [] });
  await see(page, "دخل 6 والمقاعد 3");
  await inspect(page, "door-live");

  await page
    .getByRole("button", { name: `إلغاء دخول ${woman.name}` })
    .first()
    .click();
  await press(page, "نعم، ألغِه");
  await page.getByText("دخل 6 والمقاعد 3").waitFor({ state: "detached" });
  expect((await guestRow(app, woman)).arrivedSeats).toBe(3);

  await choose(page, "خيارات باب النساء", "رابط ورمز جديدان");
  await press(page, "نعم، جدّدهما");
  await staff.call(login, { code: await page.getByLabel("الرمز", { exact: true }).innerText() });
  await press(page, "إغلاق");
  await choose(page, "خيارات باب النساء", "إلغاء الباب");
  await press(page, "نعم، ألغِه");
  await see(page, "ألغينا الباب");
  expect(await staff.refusal(syncDoor, syncDoor.example)).toBe("401 signed_out");
});

test("the printed list is alphabetical, and a paper pass opens the door", async () => {
  const { host, eventId, invite, door } = await planWedding(app);
  const guest = await invite({ seats: 3, table: "7", group: "النساء" });
  await invite({ name: "أحمد الدوسري", rsvp: "pending", group: "الرجال" });
  await invite({ name: "بدر المطيري", rsvp: "declined" });
  const page = await open(`/dashboard/events/${eventId}/door`, { as: host });
  await page.getByRole("link", { name: "كشف الأسماء" }).click();
  await page.getByRole("table").waitFor();
  expect(await page.locator("tbody b").allInnerTexts()).toEqual(["أحمد الدوسري", guest.name]);
  await inspect(page, "door-list");

  await page.getByRole("link", { name: "رجوع" }).click();
  await page.getByRole("link", { name: "بطاقات الدخول" }).click();
  const code = page.getByRole("img", { name: `باركود ${guest.name}` });
  await code.waitFor();
  const ornament = page.getByRole("listitem").filter({ has: code }).locator("img");
  await expect.poll(() => ornament.evaluate((picture) => picture.naturalWidth)).toBeGreaterThan(0);
  await inspect(page, "door-passes");
  await page.emulateMedia({ media: "print" });
  expect(await page.getByRole("button").count()).toBe(0);

  const wasm = new URL(import.meta.resolve("zxing-wasm/reader/zxing_reader.wasm"));
  prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });
  const [{ text }] = await readBarcodes(await code.screenshot());
  expect(await (await door()).scan(text)).toMatchObject({ result: "admitted", seats: 3 });
});
