import { expect, test } from "vitest";
import { progressReporter } from "#server/platform/live";
import { answerForGuest, listGuests } from "#shared/routes/guests/guests";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { choose, press, see } from "../support/gestures.ts";
import { planWedding, queueInvitation, shareContact } from "../support/guests.ts";
import { planEvent } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

const visit = ({ host, eventId }, section) =>
  open(`/dashboard/events/${eventId}${section}`, { as: host });

test("a host uploads a messy file, remaps a column, fixes a row and gets a clean list", async () => {
  const wedding = await planWedding(app);
  const page = await visit(wedding, "/guests");
  await see(page, "من ستدعو؟");
  await inspect(page, "guests-empty");
  await press(page, "إضافة مدعو");
  await page.getByLabel("الاسم").fill("نورة");
  await page.getByLabel("الجوال", { exact: true }).fill("٠٥٥٠٠٠٠١٠١");
  await press(page, "إضافة");
  await see(page, "+966550000101");

  await page.getByRole("link", { name: "استيراد قائمة" }).click();
  const upload = (text) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await upload("<svg></svg>");
  await see(page, "لا نقرأ هذا النوع");
  await press(page, "حسنًا");
  await upload(
    "الاسم,الجوال,معهم,الفئة\nنورة السالم,0550000101,2,النساء\nأم خالد,9.6655E+11,1,النساء\nعبدالله بن فهد,971500000103,0,الرجال\nسعد العتيبي,,0,الرجال",
  );
  await page.getByText("تعديل الأعمدة").click();
  await page.getByLabel("معهم").selectOption("companions");
  await page.getByText("3 مقاعد", { exact: true }).waitFor();
  await inspect(page, "import-review");

  await page.getByLabel("الجوال في الصف 3").fill("0550000102");
  await page.keyboard.press("Enter");
  await page.getByLabel("حدّث بياناتهم").check();
  await press(page, "أضف المدعوين (2)");
  await page.getByRole("link", { name: "التالي: نص الدعوة" }).waitFor();
  expect((await wedding.list()).items).toMatchObject([
    { name: "نورة السالم", seats: 3 },
    { name: "أم خالد", phone: "+966550000102", seats: 2 },
    { name: "عبدالله بن فهد", group: "الرجال" },
  ]);
});

test("a host chooses a layout, settles the doubtful rows and edits another", async () => {
  const wedding = await planWedding(app);
  const page = await visit(wedding, "/guests");
  await page.getByRole("link", { name: "استيراد قائمة" }).click();
  await page
    .getByLabel("نص القائمة")
    .fill(
      "قائمة المعازيم\nأم سعد\n0550000101\nأم بدر\n0550000102\nأم فهد\nناصر البقمي وحرمه 0550000103\nحصة جارتنا 0550000104\nريم 0529000105",
    );
  await press(page, "اقرأ القائمة");
  await see(page, "أيّهما الصحيح؟");
  await inspect(page, "import-layouts");
  await page.getByLabel("الاسم تحت رقمه").click();
  await see(page, "صفوف تستحق نظرة");
  await inspect(page, "import-doubts");

  await press(page, "الرقم صحيح");
  await page.getByRole("button", { name: "صحيح هكذا" }).first().click();
  await press(page, "تعديل حصة جارتنا");
  await page.getByRole("dialog").getByLabel("الاسم").fill("حصة السالم");
  await inspect(page, "import-row");
  await press(page, "حفظ");
  await page.getByText("صفوف تستحق نظرة").waitFor({ state: "hidden" });
  await press(page, "أضف المدعوين (5)");
  await page.waitForURL(/guests$/);
  expect(await wedding.names()).toEqual([
    "أم بدر",
    "أم فهد",
    "ناصر البقمي وحرمه",
    "حصة السالم",
    "ريم",
  ]);

  await press(page, "إضافة مدعو");
  await page.getByRole("dialog").getByLabel("الاسم").fill("هند");
  await page.getByLabel("الجوال", { exact: true }).fill("0529000106");
  await press(page, "إضافة");
  await see(page, "لا نعرف جوالًا");
  await inspect(page, "guest-unknown-range");
  await press(page, "الرقم صحيح");
  await see(page, "+966529000106");
});

test("guests come from pasted text, the contact picker and the host's own chat", async () => {
  const wedding = await planWedding(app);
  const page = await visit(wedding, "/guests");
  await page.addInitScript(() => {
    navigator.contacts = {
      select: async () => [{ name: ["هند"], tel: ["011 234 5678", "0550000102"] }],
    };
  });
  await shareContact(app, wedding.host, { id: "A", name: "ريم", phone: "0550000103" });
  await page.reload();
  async function importBy(act) {
    await page.getByRole("link", { name: "استيراد قائمة" }).click();
    await act();
    await press(page, "أضف المدعوين (1)");
    await page.waitForURL(/guests$/);
  }

  await see(page, "وصلتنا من واتساب جهة اتصال واحدة");
  await importBy(async () => {
    await page.getByLabel("نص القائمة").fill("١- أمل ٠٥٥٠٠٠٠١٠١");
    await inspect(page, "import");
    await press(page, "اقرأ القائمة");
  });
  await importBy(() => press(page, "اختر من جهات الاتصال"));
  await importBy(() => press(page, "عرض جهات الاتصال"));
  expect(await wedding.names()).toEqual(["أمل", "هند", "ريم"]);
});

test("a request that takes two seconds shows how far it is, until it is answered", async () => {
  const wedding = await planWedding(app);
  const page = await visit(wedding, "/guests");
  await page.clock.install();
  const finishing = Promise.withResolvers();
  await page.route("**/finish", finishing.resolve);
  await page.getByRole("link", { name: "استيراد قائمة" }).click();
  await page.getByLabel("نص القائمة").fill("أمل 0550000101");
  await press(page, "اقرأ القائمة");
  await press(page, "أضف المدعوين (1)");
  const held = await finishing.promise;
  await page.clock.fastForward(2000);
  await see(page, "ما زلنا نعمل على طلبك");

  const { pathname } = new URL(held.request().url());
  progressReporter(
    app.ctx,
    wedding.host.id,
    pathname,
  )({ step: "adding", done: 12_000, total: 20_000 });
  await see(page, "12,000 من 20,000");
  await inspect(page, "long-work");
  await held.continue();
  await page.getByText("نضيف المدعوين").waitFor({ state: "detached" });
});

test("a host searches, renames, filters, calls the silent and acts on a selection", async () => {
  const wedding = await planWedding(app);
  const henna = await planEvent(app, wedding.host, { title: "ليلة الحناء" });
  const people = [
    [{ name: "فاطمة أحمد", title: "د.", seats: 3, group: "النساء", table: "7" }, "read"],
    [
      { name: "عبدالله بن فهد بن عبدالعزيز السالم", group: "الرجال", note: "يحتاج كرسيًّا متحركًا" },
      "delivered",
    ],
    [{ name: "أم خالد", seats: 2, group: "النساء" }, "failed"],
  ];
  const added = [];
  for (const [details, status] of people) {
    added.push(await wedding.add(details));
    await queueInvitation(app, wedding, added.at(-1), status);
  }
  const page = await visit(wedding, "");
  await see(page, "لم يردّوا 2");
  await inspect(page, "event-figures");
  await page.goto(`${page.url()}/guests`);
  const rows = page.getByRole("list", { name: "قائمة المدعوين" }).getByRole("listitem");
  await see(page, "الرقم ليس على واتساب");
  await wedding.api.call(answerForGuest, { guestId: added[0].id, attending: true, seats: 2 });
  await see(page, "سيحضر: مقعدان");
  await inspect(page, "guests");

  const tab = page.context().waitForEvent("page");
  await choose(page, "خيارات أم خالد", "عرض صفحة دعوته");
  await see(await tab, "هل تشرّفوننا بالحضور؟");
  await (await tab).close();

  await page.getByRole("searchbox").fill("فاطمه");
  await expect.poll(() => rows.count()).toBe(1);
  await press(page, "د. فاطمة أحمد");
  await page.getByLabel("اسم المدعو").fill("فاطمة بنت أحمد");
  await page.keyboard.press("Enter");
  await choose(page, "خيارات فاطمة بنت أحمد", "تعديل البيانات");
  await page.getByLabel("الجوال", { exact: true }).fill("0550000109");
  await see(page, "أُرسلت الدعوة إلى الرقم السابق");
  await inspect(page, "guest-edit");
  await press(page, "إغلاق");
  await press(page, "الخروج دون حفظ");
  await page.getByRole("searchbox").fill("");

  await choose(page, "خيارات القائمة", "الاتصال بمن لم يرد");
  expect(await page.getByRole("link", { name: /^اتصال/ }).getAttribute("href")).toBe(
    `tel:${added[1].phone}`,
  );
  await inspect(page, "guests-silent");
  await page.getByRole("button", { name: /^تسجيل رد/ }).click();
  await inspect(page, "guest-answer");
  await press(page, "معتذر");
  await see(page, "لا أحد ننتظر ردّه");
  await press(page, "إغلاق");

  await press(page, "تصفية");
  await page.getByLabel("المجموعة").selectOption({ label: "النساء" });
  await page.getByLabel("تحديد الكل (2)").click();
  await page.getByRole("region", { name: "المحدَّدون" }).waitFor();
  await inspect(page, "guests-selected");
  await choose(page, "خيارات المحدَّدين", "تعديل");
  await page.getByRole("radio", { name: "الطاولة" }).check();
  await page.getByLabel("الطاولة الجديدة").fill("12");
  await inspect(page, "guests-edit-many");
  await press(page, "حفظ للجميع");
  await expect.poll(() => page.getByText("طاولة 12").count()).toBe(2);
  await choose(page, "خيارات المحدَّدين", "نسخ");
  await inspect(page, "guests-copy");
  await press(page, "انسخ");
  await see(page, "نُسخ مدعوّان");
  expect((await wedding.api.call(listGuests, { eventId: henna.id })).total).toBe(2);

  const download = page.waitForEvent("download");
  await choose(page, "خيارات القائمة", "Excel");
  expect(await (await download).failure()).toBeNull();

  await choose(page, "خيارات المحدَّدين", "حذف");
  await press(page, "نعم، احذف");
  await see(page, "لا أحد يطابق بحثك");
  expect((await wedding.list()).items).toMatchObject([{ rsvp: "declined" }]);
});
