import { expect, test } from "vitest";
import { HOUR, later } from "#shared/basics/dates";
import { createScanner } from "#shared/routes/door/host";
import { cancelEvent, listEvents } from "#shared/routes/events";
import { createSection, listSections } from "#shared/routes/sections";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { press, see } from "../support/gestures.ts";
import { planEvent, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

const LIST = [{ name: "نورة السالم" }, { name: "Sarah Smith" }, { name: "خالد الحربي" }];
const visit = ({ host, event }, section = "") =>
  open(`/dashboard/events/${event.id}${section}`, { as: host });
const follow = (page, name) => page.getByRole("link", { name }).first().click();

test("a host describes an event, is stopped at a past date, and later cancels it", async () => {
  const host = await signUp(app);
  const page = await open("/dashboard", { as: host });
  await see(page, "لنبدأ بأول مناسبة");
  await inspect(page, "events-empty");

  await page.getByRole("link", { name: "مناسبة جديدة" }).click();
  await page.getByLabel("عنوان المناسبة").fill("زواج فهد ونورة");
  await page.getByLabel("التاريخ").fill("2030-01-01");
  await page.getByLabel("الوقت", { exact: true }).fill("20:30");
  await page.getByLabel("المدة بالساعات").fill("٦");
  await page.getByLabel("المكان", { exact: true }).fill("قاعة اللؤلؤة");
  await press(page, "حفظ وإضافة المدعوين");
  await see(page, "هذا الموعد مضى");
  await inspect(page, "event-form");

  await page.getByLabel("التاريخ").fill("2031-04-10");
  await press(page, "حفظ وإضافة المدعوين");
  await page.waitForURL(/guests$/);
  const { items } = await host.api.call(listEvents);
  expect(items).toMatchObject([{ startsAt: "2031-04-10T17:30:00.000Z", durationHours: 6 }]);

  await page.goto("/dashboard");
  await see(page, "باقي 40 يومًا");
  await inspect(page, "events");

  await page.goto(`/dashboard/events/${items[0].id}/details`);
  await press(page, "إلغاء المناسبة");
  await inspect(page, "event-cancel");
  await press(page, "نعم، ألغِها");
  await see(page, "هذه المناسبة ملغاة");
});

test("a host dates an event in Hijri, with a time in words and rules that the guest then reads", async () => {
  const wedding = await planWedding(app, [{ seats: 3 }], { details: { qrEntry: true } });
  const page = await visit(wedding, "/details");
  await see(page, "يوافق 8 ذو الحجة 1452");
  await page.getByRole("radio", { name: "هجري" }).check();
  await page.getByLabel("السنة").selectOption("1453");
  await page.getByLabel("الشهر").selectOption("صفر");
  await page.getByLabel("اليوم", { exact: true }).selectOption("30");
  await see(page, "هذا الشهر 29 يومًا");
  await see(page, "يوافق الجمعة، 20 يونيو 2031");
  await page.getByLabel("صيغة الموعد").selectOption("بعد صلاة العشاء");
  await page.getByLabel("يُمنع التصوير").check();
  await page.getByLabel("تنبيهات أخرى").fill("م".repeat(81));
  await page.getByLabel("رقم للتواصل").fill("٠٥٥٠٠٠٠٥٩٩");
  await page.getByLabel("ذكر عدد المقاعد").check();
  await page.getByLabel("ملخص يومي").check();
  await press(page, "حفظ التفاصيل");
  await see(page, "النص طويل");
  await page.getByLabel("تنبيهات أخرى").fill("الدخول من البوابة الشمالية\n");
  await press(page, "حفظ التفاصيل");
  await see(page, "حفظنا التفاصيل");
  await inspect(page, "event-details");
  expect((await wedding.call(listEvents)).items).toMatchObject([
    { date: "2031-06-20", time: "20:30", dailySummary: true },
  ]);

  await page.goto(`/i/${wedding.guests[0].token}`);
  await press(page, "نعم، بكل سرور");
  await see(page, "يسعدنا حضوركم");
  const details = [
    "بعد صلاة العشاء",
    "يُمنع التصوير",
    "البوابة الشمالية",
    "+966550000599",
    "3 مقاعد",
  ];
  for (const text of details) await see(page, text);
  await inspect(page, "invitation-rules");

  await page.goto(`/dashboard/events/${wedding.event.id}/door/passes`);
  for (const text of details) await see(page, text);
  await inspect(page, "paper-pass-rules");
});

test("a section takes a Hijri date, words and rules of its own", async () => {
  const details = { rules: ["الدعوة شخصية"], timeText: "بعد صلاة العشاء" };
  const wedding = await planWedding(app, [], { details });
  await wedding.call(createSection, { name: "النساء" });
  const page = await visit(wedding, "/sections");
  await press(page, "تعديل");
  await page.getByRole("radio", { name: "هجري" }).check();
  await page.getByLabel("اليوم", { exact: true }).selectOption("9");
  await page.getByLabel("الشهر").selectOption("ذو الحجة");
  await page.getByLabel("صيغة الموعد").selectOption("بعبارة أكتبها");
  await page.getByLabel("العبارة").fill("من بعد المغرب");
  await inspect(page, "section-hijri");
  await page.getByLabel("تنبيهات خاصة").check();
  await page.getByLabel("يُمنع التصوير").check();
  await press(page, "حفظ القسم");
  await see(page, "حفظنا القسم");
  expect((await wedding.call(listSections)).items).toMatchObject([
    { date: "2031-04-01", timeText: "من بعد المغرب", rules: ["يُمنع التصوير", "الدعوة شخصية"] },
  ]);
});

test("a host is asked about the old map and the notice, and before edits are dropped", async () => {
  const wedding = await planWedding(app, LIST, { details: { mapUrl: "https://maps.example/a" } });
  await wedding.send();
  await wedding.settle("invitation");
  const page = await visit(wedding, "/guests");
  await press(page, "خيارات نورة السالم");
  await page.getByRole("menuitem", { name: /تعديل/ }).click();
  await page.getByLabel("الطاولة").fill("7");
  await page.keyboard.press("Escape");
  await press(page, "متابعة التعديل");
  expect(await page.getByLabel("الطاولة").inputValue()).toBe("7");
  await press(page, "إغلاق");
  await press(page, "الخروج دون حفظ");
  await expect.poll(() => page.getByRole("dialog").count()).toBe(0);

  await page.goto(`/dashboard/events/${wedding.event.id}/details`);
  await follow(page, "التالي: المدعوون");
  await page.goBack();
  const venue = page.getByLabel("المكان", { exact: true });
  await venue.fill("قصر الثريا");
  await follow(page, "التالي: المدعوون");
  await inspect(page, "unsaved-edits");
  await press(page, "متابعة التعديل");
  await page.evaluate(() => history.forward());
  await press(page, "متابعة التعديل");
  expect(page.url()).toMatch(/details$/);
  expect(await venue.inputValue()).toBe("قصر الثريا");

  await press(page, "حفظ التفاصيل");
  await see(page, "هل ما زال رابط الخريطة صحيحًا؟");
  await inspect(page, "event-old-map");
  await press(page, "حذف الرابط");
  await see(page, "المستلمون: 3 مدعوين");
  await inspect(page, "event-change-notice");
  expect(await wedding.messages("change")).toEqual([]);
  await press(page, "حفظ وإبلاغ المدعوين");
  await see(page, "حفظنا التفاصيل");
  expect(await wedding.queued("change")).toHaveLength(3);
  expect(await page.getByLabel("رابط الخريطة").inputValue()).toBe("");

  await venue.fill("قاعة أخرى");
  await page.evaluate(() => history.back());
  await press(page, "الخروج دون حفظ");
  await page.waitForURL(/guests$/);
});

test("every screen names its event, and the keyboard alone reaches another", async () => {
  const wedding = await planWedding(app);
  await planEvent(app, wedding.host, { title: "ليلة الحناء" });
  const page = await visit(wedding, "/wishes");
  const trail = page.getByRole("navigation", { name: "المناسبة الحالية" });
  await see(trail, "زواج فهد ونورة");
  for (const name of ["مناسباتي", "ليلة الحناء"]) {
    const link = page.getByRole("link", { name });
    await link.waitFor();
    while (!(await link.evaluate((element) => element.matches(":focus"))))
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await see(trail, "ليلة الحناء");
});

test("a host with too little quota is told on the overview, and cannot send", async () => {
  const page = await visit(await planWedding(app, LIST, { account: { messageQuota: 1 } }));
  await see(page, "تنقصك رسالتان");
  await follow(page, "الإرسال");
  await press(page, "راجع وأرسل");
  await see(page.getByRole("dialog"), "الرصيد لا يكفي");
  expect(await page.getByRole("button", { name: "أرسل الدعوات" }).isDisabled()).toBe(true);
});

test("a cancelled event offers its list, and no way to send or remind", async () => {
  const wedding = await planWedding(app, LIST);
  await wedding.call(cancelEvent);
  const page = await visit(wedding, "/follow-ups");
  await see(page, "فلا تذكير ولا شكر");
  await follow(page, "الرئيسية");
  await follow(page, "إلى قائمة المدعوين");
  await press(page, "خيارات نورة السالم");
  await page.getByRole("menu").waitFor();
  expect(await page.getByText(/التالي|إرسال الدعوة|تسجيل الرد/).count()).toBe(0);
});

test("once invitations are out the overview points to what comes next, up to the thanks", async () => {
  const wedding = await planWedding(app, LIST, { details: { date: "2031-03-05", qrEntry: true } });
  await wedding.send({ guestIds: [wedding.guests[0].id, wedding.guests[1].id] });
  await wedding.settle("invitation");
  const page = await visit(wedding);
  await see(page, "بقي مدعو واحد بلا دعوة");
  await see(page, "بقي مدعوّان بلا رد");
  await see(page, "يبدأ إرساله 3 مارس");
  await see(page, "أرسل رابط الباب");
  await inspect(page, "overview-next");
  await wedding.call(createScanner, { name: "الباب الرئيسي", groups: [] });
  await see(page, "الباب جاهز");

  app.clock.set(later(new Date(wedding.event.endsAt), HOUR));
  await page.reload();
  await see(page, "نحذف بيانات المناسبة يوم 8 مارس");
  await inspect(page, "overview-finished");
  await follow(page, "رسالة الشكر");
  await see(page, "أرسلها بعد انتهاء المناسبة");
  expect(await page.getByLabel("موعد التذكير").count()).toBe(0);
});
