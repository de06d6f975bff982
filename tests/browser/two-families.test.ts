import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { accounts } from "#shared/schema/accounts";
import { guests } from "#shared/schema/guests";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { fill, press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

const COHOST = "+966550000200";
const KHALID = "+966550000201";
const HIND = "+966550000202";
const BADRIA = "+966550000203";
const NOUF = "+966550000204";

const follow = (scope, name) => scope.getByRole("link", { name }).first().click();
const pickSection = (scope, label) =>
  scope.getByLabel("القسم", { exact: true }).selectOption({ label });

async function goTo(page, screen) {
  await press(page, "المزيد");
  await follow(page.getByRole("dialog"), screen);
}

/** Waits for the message on that phone which matches, and gives the match. */
async function readPhone(phone, pattern) {
  const all = async () => (await received(app, phone)).join("\n");
  await expect.poll(all).toMatch(pattern);
  return (await all()).match(pattern);
}

async function answer(phone, choice) {
  const [link] = await readPhone(phone, /http\S+\/i\/\w+/);
  const page = await open(link);
  await page.locator(`button[value=${choice}]`).first().click();
  return page;
}

async function pasteList(page, list, count) {
  await follow(page, "استيراد قائمة");
  await fill(page, { "نص القائمة": list });
  await press(page, "اقرأ القائمة");
  await press(page, `أضف المدعوين (${count})`);
  await page.waitForURL(/guests$/);
}

async function send(page, count) {
  await follow(page, "الإرسال");
  await press(page, "راجع وأرسل");
  await press(page, `أرسل الدعوات (${count})`);
}

async function openDoor(host, section) {
  await press(host, "إضافة باب");
  await fill(host, { "اسم الباب": `باب ${section}` });
  await pickSection(host, section);
  await press(host, "إنشاء الرابط");
  const link = await host.getByLabel("الرابط", { exact: true }).textContent();
  await press(host, "إغلاق");
  return open(link);
}

/** Gives the scanner a pass as its camera would. */
async function scan(door, phone) {
  const [{ pass }] = await app.db.select().from(guests).where(eq(guests.phone, phone));
  await door.getByRole("searchbox").waitFor();
  await door.evaluate((detail) => dispatchEvent(new CustomEvent("invatna:scan", { detail })), pass);
  return door.getByRole("alertdialog");
}

test("two families fill two sections, replace a decline, seat the tables and admit at both doors", async () => {
  const account = await signUp(app);
  await linkNumber(app, null);
  await linkNumber(app, account);

  // The groom's father sets up the two halls and brings in the bride's mother.
  const host = await open("/dashboard", { as: account });
  await follow(host, "مناسبة جديدة");
  await fill(host, {
    "عنوان المناسبة": "زواج فهد ونورة",
    المناسبة: "حفل زواج فهد ونورة",
    التاريخ: "2031-04-10",
    الوقت: "20:30",
    المكان: "قاعة اللؤلؤة",
  });
  await host.getByLabel("الدخول بالباركود").check();
  await inspect(host, "families-new-event");
  await press(host, "حفظ وإضافة المدعوين");
  await follow(host, "الرئيسية");
  await follow(host, "للرجال قاعة وللنساء أخرى؟");
  await press(host, "قسم للرجال وقسم للنساء");
  await host.getByRole("button", { name: "تعديل" }).nth(1).click();
  await fill(host, { المكان: "قصر الثريا", "عدد الكراسي": "٣" });
  await press(host, "حفظ القسم");
  await see(host, "قصر الثريا");

  await press(host, "المزيد");
  await inspect(host, "families-menu");
  await follow(host.getByRole("dialog"), "الداعون معك");
  await press(host, "إضافة داعٍ");
  await fill(host, { الاسم: "أم نورة", الجوال: COHOST, "عدد الدعوات": "5" });
  await host.getByLabel("النساء").check();
  await press(host, "إضافة");

  await follow(host, "المدعوون");
  await pasteList(host, `الرجال\nخالد السالم ${KHALID}\nالنساء\nهند السالم ${HIND}`, 2);
  await press(host, "إضافة مدعو");
  await fill(host, { الاسم: "الجدة حصة" });
  await pickSection(host.getByRole("dialog"), "النساء");
  await press(host, "إضافة");
  await see(host, "الجدة حصة");
  await inspect(host, "families-guests");
  await goTo(host, "المقاعد والاحتياط");
  await press(host, "إضافة");
  await fill(host, { الاسم: "نوف الحربي", الجوال: NOUF });
  await pickSection(host, "النساء");
  await press(host.getByRole("dialog"), "إضافة");
  await see(host, "نوف الحربي");
  await follow(host, "الرئيسية");
  // A guest with no phone is not a sign that invitations have gone out.
  await see(host, "خطوات وتصل دعواتك");
  await inspect(host, "families-guide");
  await send(host, 2);
  await press(host, "أرسل بلا بطاقة");

  // She has never had an account.
  const cohost = await open("/");
  await fill(cohost, { "رمز الدخول": (await readPhone(COHOST, /رمز دخولك: \*(.+)\*/))[1] });
  await press(cohost, "دخول");
  await fill(cohost, { "رمز التحقق": (await readPhone(COHOST, /\*(\d{6})\*/))[1] });
  await press(cohost, "تأكيد");
  await press(cohost, "أوافق على سياسة الخصوصية");
  await follow(cohost, "زواج فهد ونورة");
  await see(cohost, "لنبدأ بقائمتك");
  await see(cohost, "قصر الثريا");
  await inspect(cohost, "families-cohost");
  await follow(cohost, "إضافة المدعوين");
  await pasteList(cohost, `بدرية الناصر ${BADRIA}`, 1);
  const [herAccount] = await app.db.select().from(accounts).where(eq(accounts.phone, COHOST));
  await linkNumber(app, herAccount);
  await send(cohost, 1);
  await readPhone(BADRIA, /قصر الثريا.*أم نورة/s);
  await readPhone(KHALID, /قاعة اللؤلؤة.*أبو فهد/s);

  // The women's hall is full until Hind declines.
  await answer(KHALID, "yes");
  await answer(BADRIA, "yes");
  await follow(host, "الرئيسية");
  await see(host, "شاغرة 0");
  expect(await host.getByText("دعوة التالين").count()).toBe(0);
  await answer(HIND, "no");
  await see(host, "في القاعة متسع");
  await inspect(host, "families-overview");
  await press(host, "دعوة التالين");
  await press(host, "أرسل الدعوات (1)");
  await answer(NOUF, "yes");
  await see(host, "مؤكدة 2");

  await goTo(host, "الطاولات");
  for (const section of ["الرجال", "النساء"]) {
    await pickSection(host, section);
    await press(host, "إضافة طاولات");
    await fill(host, { "عدد الطاولات": "1", "الاسم (اختياري)": `كبار ${section}` });
    await press(host, "إضافة");
    await press(host, "توزيع تلقائي");
    await host.getByLabel("ومن لم يرد بعد").check();
    await press(host, "توزيع");
    await see(host, "بلا طاولة (0)");
  }
  await inspect(host, "families-tables");

  await goTo(host, "الاستقبال");
  const men = await openDoor(host, "الرجال");
  const women = await openDoor(host, "النساء");
  await see(await scan(men, KHALID), "كبار الرجال");
  await see(await scan(men, BADRIA), "باب النساء");
  await men.getByRole("alertdialog", { name: "البطاقة لباب آخر" }).waitFor();
  await inspect(men, "families-wrong-door");
  await see(await scan(women, BADRIA), "كبار النساء");
  await see(await scan(women, NOUF), "نوف الحربي");

  // Each family follows the arrivals that it may see.
  for (const [page, arrived] of [
    [host, "3"],
    [cohost, "1"],
  ]) {
    await follow(page, "الرئيسية");
    await expect
      .poll(() => page.getByText("دخلوا القاعة").locator("+ dd").textContent())
      .toBe(arrived);
  }
});
