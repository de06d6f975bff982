import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { createClient } from "#server/business/halls/create-client";
import { createHall } from "#server/business/halls/create-hall";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { DAY, HOUR, later, MINUTE } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import { listEvents } from "#shared/routes/events";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../support/app.ts";
import { DESKTOP, inspect, useBrowser } from "../support/browser.ts";
import { choose, fill, press, see } from "../support/gestures.ts";
import { linkNumber } from "../support/numbers.ts";
import { listGuest, newPhone, planEvent, signUp } from "../support/people.ts";
import { BEHIND_PROXY, codeSentTo, totpNow, visitor } from "../support/sign-in.ts";

const app = useApp(BEHIND_PROXY);
const open = useBrowser(app);

test("a hall adds, tops up and deletes a client, and has only its billing page when unpaid", async () => {
  const hall = await signUp(app, { role: "hall", messageQuota: 5000 });
  const { account, code } = await createClient(app.ctx, hall.id, {
    name: "أم فهد",
    phone: newPhone(),
    messageQuota: 800,
    onboarded: true,
  });
  const client = { ...account, api: app.client() };
  await client.api.call(login, { code });
  await listGuest(app, client, await planEvent(app, client));

  const page = await open("/hall", { as: hall });
  await see(page, "زواج فهد ونورة");
  await see(page, "باقي 30 يومًا");
  await inspect(page, "hall-home");
  await page.getByRole("link", { name: "العملاء" }).click();
  await press(page, "عميل جديد");
  const phone = newPhone();
  await linkNumber(app, null);
  await simulateFault(app.ctx, phone, "not_on_whatsapp");
  await fill(page, { الاسم: "أبو علي", "رقم الجوال": phone, "عدد الرسائل": "200" });
  await press(page, "إضافة العميل");
  await press(page, "تم");
  await see(page, "لم يصله رمز الدخول");
  await choose(page, "إجراءات أبو علي", "شحن الرصيد");
  await fill(page, { "عدد الرسائل": "100" });
  await press(page, "شحن");
  await see(page, "رصيد القاعة: 3,900");
  await inspect(page, "hall-clients");
  await choose(page, "إجراءات أم فهد", "حذف");
  await see(page, "له مناسبة قادمة");
  await press(page, "نعم، احذفه");
  await see(page, "رصيد القاعة: 4,700");

  await page.getByRole("link", { name: "الإعدادات" }).click();
  await fill(page, { "السطر الترويجي": "احجز ليلتك معنا" });
  await press(page, "حفظ السطر");
  await see(page, "حفظنا السطر");
  await see(page, "باقي 30 يومًا");
  await inspect(page, "hall-settings");

  await app.db.update(accounts).set({ suspension: "unpaid" }).where(eq(accounts.id, hall.id));
  await page.goto("/hall/clients");
  await page.waitForURL(/billing$/);
});

test("an admin sees halls that need attention, lifts a ban, publishes a policy and turns TOTP on", async () => {
  app.clock.advance(HOUR);
  const admin = await signUp(app, { role: "admin", name: "سارة" });
  for (const [venue, days] of Object.entries({
    "قصر الأمراء": 10,
    "قاعة الماسة": 2,
    "قاعة ليلتي": -2,
  })) {
    const subscriptionEndsAt = later(app.clock.now(), days * DAY);
    await createHall(app.ctx, {
      name: "سعد العتيبي",
      phone: newPhone(),
      password: admin.password,
      messageQuota: 2000,
      onboarded: true,
      venue,
      subscriptionEndsAt,
    });
  }
  for (let tries = 0; tries < 5; tries++)
    await visitor(app, "203.0.113.7").attempt(login, { code: "WRONG" });

  const page = await open("/admin", { as: admin });
  await see(page, "انتهى الاشتراك");
  await inspect(page, "admin-home");
  await page.getByRole("link", { name: "القاعات" }).click();
  await see(page, "الأقرب انتهاءً");
  await choose(page, "إجراءات قاعة ليلتي", "إيقاف");
  await press(page, "نعم، أوقفه");
  await see(page, "أوقفته الإدارة");
  await inspect(page, "admin-halls");

  await page.goto("/admin/security");
  await see(page, "إيقاف حساب");
  await inspect(page, "admin-security");
  await page.getByLabel("نوع العملية").selectOption({ label: "حظر عنوان" });
  await page.getByRole("heading", { name: "إيقاف حساب" }).waitFor({ state: "detached" });
  await press(page, "رفع الحظر");
  await see(page, "لا يوجد عنوان محظور");

  const host = await signUp(app);
  await page.goto("/admin/policy");
  await fill(page, { "نص السياسة": "# الجديد\nنحفظ اسمك ورقم جوالك وقائمة مدعويك." });
  await press(page, "نشر نسخة جديدة");
  await press(page, "نعم، انشرها");
  await see(page, "النسخة 2");
  expect(await host.api.refusal(listEvents)).toBe("403 policy_required");

  await page.goto("/admin/account");
  await press(page, "تفعيل التحقق بخطوتين");
  await page.getByRole("dialog").getByLabel("كلمة المرور").fill(admin.password);
  await press(page, "متابعة");
  const secret = await page.getByRole("status", { name: "المفتاح" }).textContent();
  await inspect(page, "totp-setup");
  await fill(page, { "الرمز الظاهر في التطبيق": await totpNow(app, secret) });
  await press(page, "تفعيل");
  await press(page, "حفظتها");
  await press(page, "تسجيل الخروج");

  await fill(page, { "رمز الدخول": admin.code });
  await press(page, "دخول");
  await fill(page, { "كلمة المرور": admin.password });
  await press(page, "إظهار ما كتبت");
  expect(await page.getByLabel("كلمة المرور").getAttribute("type")).toBe("text");
  await press(page, "دخول");
  app.clock.advance(MINUTE);
  await fill(page, { "رمز التطبيق": await totpNow(app, secret) });
  await press(page, "تأكيد");
  await page.waitForURL(/admin$/);
});

test("each of the admin's pages has the name of its link, and a keyboard never loses its place", async () => {
  const admin = await signUp(app, { role: "admin" });
  await signUp(app, { name: "أبو ناصر" });
  const page = await open("/admin", { as: admin, viewport: DESKTOP });
  const links = page.getByRole("navigation", { name: "الأقسام" }).getByRole("link");
  await see(page, "المبيعات");
  for (const name of (await links.allInnerTexts()).filter((name) => name !== "مناسباتي")) {
    await links.getByText(name, { exact: true }).click();
    await page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
  }

  await page.goto("/admin/hosts");
  await see(page, "أبو ناصر");
  const focused = page.locator(":focus");
  for (const key of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByLabel("عدد الرسائل").press("Enter");
  await expect.poll(() => focused.getAttribute("name")).toBe("name");
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "إجراءات أبو ناصر" }).press("Enter");
  await page.getByRole("menuitem", { name: "الرصيد وسجله" }).press("Enter");
  await see(page, "المتبقي الآن");
  await page.keyboard.press("Escape");
  await expect.poll(() => focused.getAttribute("aria-label")).toBe("إجراءات أبو ناصر");
});

test("an admin adds a co-admin, who adds a hall and reissues a host's code", async () => {
  await linkNumber(app, null);
  const password = "a long password";
  const panel = await open("/admin/staff", { as: await signUp(app, { role: "admin" }) });
  await press(panel, "عضو جديد");
  await fill(panel, { الاسم: "ريم", "كلمة المرور": password });
  await press(panel, "إضافة العضو");
  const code = await panel.getByRole("status", { name: "رمز الدخول" }).textContent();
  await press(panel, "تم");
  await inspect(panel, "admin-staff");

  const [api, host] = [app.client(), await signUp(app)];
  await api.call(login, { code, password });
  const page = await open("/admin", { as: { api } });
  await press(page, "قاعة جديدة");
  await fill(page, {
    "اسم القاعة": "قاعة الريم",
    "اسم المسؤول": "خالد",
    "رقم الجوال": newPhone(),
    "عدد الرسائل": "1000",
    "كلمة المرور": password,
  });
  await inspect(page, "hall-new");
  await press(page, "إنشاء القاعة");
  await press(page, "تم");
  await page.getByRole("searchbox").fill(host.phone);
  await see(page, host.name);
  await inspect(page, "co-admin");
  await press(page, "رمز جديد");
  await press(page, "أصدر الرمز");
  await see(page, await codeSentTo(app, host.phone));
});
