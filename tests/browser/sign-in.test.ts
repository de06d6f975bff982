import { setTimeout as sleep } from "node:timers/promises";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { setGateway } from "#shared/routes/billing/gateway";
import { createPackage } from "#shared/routes/storefront/admin";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/door.ts";
import { choose, fill, press, see } from "../support/gestures.ts";
import { GATEWAY } from "../support/myfatoorah.ts";
import { linkNumber } from "../support/numbers.ts";
import { newPhone, signUp } from "../support/people.ts";
import { BEHIND_PROXY, codeSentTo, newcomer } from "../support/sign-in.ts";

const app = useApp(BEHIND_PROXY);
const open = useBrowser(app);

test("the sign-in page counts the tries, shows the ban, and says when WhatsApp is down", async () => {
  const page = await open("/login", { extraHTTPHeaders: { "x-forwarded-for": "203.0.113.9" } });
  await see(page, "جميع الحقوق محفوظة");
  await inspect(page, "sign-in");
  await fill(page, { "رمز الدخول": (await newcomer(app)).code });
  await press(page, "دخول");
  await see(page, "رقم واتساب المنصة غير متصل");
  await press(page, "رجوع");

  await fill(page, { "رمز الدخول": "AAAAAAAA" });
  for (const text of ["4 محاولات", "3 محاولات", "محاولتان", "محاولة واحدة", "أوقفنا الدخول"]) {
    await press(page, "دخول");
    await see(page, text);
  }
  await inspect(page, "sign-in-banned");
});

test("an admin creates a host, who proves the phone, accepts the policy, recovers the code and leaves", async () => {
  await linkNumber(app, null);
  const panel = await open("/admin/hosts", { as: await signUp(app, { role: "admin" }) });
  const phone = newPhone();
  await press(panel, "داعٍ جديد");
  await fill(panel, { الاسم: "أبو سعد", "رقم الجوال": phone, "عدد الرسائل": "٣٠٠" });
  await inspect(panel, "host-new");
  await press(panel, "إنشاء الحساب");
  const code = await panel.getByRole("status", { name: "رمز الدخول" }).textContent();
  await inspect(panel, "host-code");
  await press(panel, "تم");
  await choose(panel, "إجراءات أبو سعد", "الرصيد وسجله");
  await see(panel, "شحن من الإدارة");
  await fill(panel, { "عدد الرسائل": "50" });
  await inspect(panel, "host-quota");
  await press(panel, "حفظ الرصيد");
  await see(panel, "المتبقي 350");
  await inspect(panel, "hosts");

  const page = await open("/dashboard");
  await fill(page, { "رمز الدخول": code });
  await press(page, "دخول");
  await fill(page, { "رمز التحقق": await codeSentTo(app, phone, 2) });
  await inspect(page, "sign-in-otp");
  await press(page, "تأكيد");
  await see(page, "قائمة مدعويك أمانة");
  await inspect(page, "policy-gate");
  await press(page, "أوافق على سياسة الخصوصية");
  await page.getByRole("link", { name: "الإعدادات" }).click();
  await see(page, "كل دعوة تُحسب");
  await inspect(page, "settings");
  await press(page, "تسجيل الخروج");

  await press(page, "نسيت الرمز؟");
  await fill(page, { "رقم الجوال": phone });
  await press(page, "أرسل الرمز");
  await press(page, "اكتب الرمز الجديد");
  await fill(page, { "رمز الدخول": await codeSentTo(app, phone, 3) });
  await press(page, "دخول");
  await page.getByRole("link", { name: "الإعدادات" }).click();
  await press(page, "حذف حسابي");
  await page.getByLabel("أفهم أن الحذف نهائي").check();
  await press(page, "احذف حسابي نهائيًا");
  await see(page, "حيّاكم الله");
  expect(await app.db.$count(accounts, eq(accounts.phone, phone))).toBe(0);
});

test("the front page and the scanner refuse a stranger nothing, and others are passed on to their place", async () => {
  const page = await open("/login");
  expect((await page.goto("/")).status()).toBe(200);
  const statuses = new Set();
  page.on(
    "response",
    (response) => response.url().includes("/api/") && statuses.add(response.status()),
  );
  await page.goto("/scanner");
  await page.getByLabel("رمز الباب").waitFor();
  await expect.poll(() => [...statuses]).toEqual([200]);

  await (await open("/", { as: await signUp(app, { role: "hall" }) })).waitForURL(/hall$/);
  const { door } = await planWedding(app);
  await see(await open("/dashboard", { as: await door() }), "كل شيء مُرسل");
});

test("on a slow network, signing in and out each load the next page once", async () => {
  const admin = await signUp(app, { role: "admin" });
  const page = await open("/login");
  const visited = [];
  page.on("framenavigated", (frame) => visited.push(`shown ${new URL(frame.url()).pathname}`));
  await page.route(/\/(admin|login)$/, async (route) => {
    if (!route.request().isNavigationRequest()) return route.continue();
    visited.push(`asked ${new URL(route.request().url()).pathname}`);
    await sleep(1500);
    await route.continue();
  });
  await fill(page, { "رمز الدخول": admin.code });
  await press(page, "دخول");
  await fill(page, { "كلمة المرور": admin.password });
  await press(page, "دخول");
  await press(page, "تسجيل الخروج");
  await see(page, "جميع الحقوق محفوظة");
  expect(visited).toEqual(["asked /admin", "shown /admin", "asked /login", "shown /login"]);
});

test("an admin opens sign-up, and a visitor goes from the front page to an account, and back in by its code", async () => {
  await linkNumber(app, null);
  const admin = await signUp(app, { role: "admin" });
  await admin.api.call(setGateway, { ...GATEWAY, live: true });
  await admin.api.call(createPackage, createPackage.example);
  const panel = await open("/admin/sign-up", { as: admin });
  await panel.getByLabel("يفتح الزائر حسابه بنفسه").click();
  await fill(panel, { "رقم واتساب للدعم": "0551234567" });
  await press(panel, "احفظ الرقم");
  await see(panel, "حفظنا رقم الدعم");
  await press(panel, "إزالة قطر");
  await panel.getByLabel("إضافة دولة").selectOption("JO");
  await press(panel, "احفظ الحدود");
  await see(panel, "حُفظت الحدود");
  await inspect(panel, "sign-up-settings");

  const page = await open("/");
  await inspect(page, "front-page");
  await page.getByRole("link", { name: "ابدأوا مجانًا" }).first().click();
  await fill(page, { الاسم: "أم سعد", "رقم الجوال": "+97455123456" });
  await press(page, "أوافق، أرسلوا رمز التحقق");
  await see(page, "غير متاح لأرقام هذه الدولة");
  await inspect(page, "sign-up");
  const phone = "+962790123456";
  await fill(page, { "رقم الجوال": phone });
  await press(page, "أوافق، أرسلوا رمز التحقق");
  await fill(page, { "رمز التحقق": await codeSentTo(app, phone) });
  const code = await page.getByRole("status", { name: "رمز الدخول" }).textContent();
  await inspect(page, "sign-up-code");
  await press(page, "نجهّز الدعوة");
  await page.getByRole("link", { name: "الإعدادات" }).waitFor();
  await inspect(page, "sign-up-home");

  await page.context().clearCookies();
  await page.goto("/");
  await fill(page, { "رمز الدخول": code });
  await press(page, "دخول");
  await page.waitForURL(/dashboard/);
});

test("without scripts, the front page leads to a sample that can be answered", async () => {
  const page = await open("/", { javaScriptEnabled: false });
  await page.getByRole("link", { name: "جرّبوا دعوة حيّة" }).click();
  await page.locator('button[value="yes"]').click();
  await page.locator(".ticket").getByRole("img").last().waitFor();
  expect(page.url()).toMatch(/sample\/\w+\.3#answer$/);
});
