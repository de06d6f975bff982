import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { getLinkRule } from "#shared/routes/admin/paid-links";
import { setSupportContact } from "#shared/routes/admin/sign-up";
import { setGateway } from "#shared/routes/billing/gateway";
import { createPackage } from "#shared/routes/storefront/admin";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { choose, press, see } from "../support/gestures.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { linkNumber } from "../support/numbers.ts";
import { signUp } from "../support/people.ts";

const gateway = useMyFatoorah();
const app = useApp(() => ({ env: { MYFATOORAH_URL: gateway.url } }));
const open = useBrowser(app);

test("once the admin applies the rule, a host previews, copies, prints and runs short", async () => {
  const admin = await signUp(app, { role: "admin" });
  const panel = await open("/admin/channels", { as: admin });
  await panel.getByText("تطبيق ذلك على كل الحسابات").click();
  await see(panel, "روابط تبقى تعمل بلا خصم");
  await inspect(panel, "links-rule");
  await press(panel, "نعم، طبّقه");
  await expect.poll(async () => (await admin.api.call(getLinkRule)).everyone).toBe(true);

  const list = [{ name: "أم سعد" }, { name: "أم خالد", phone: "" }, { name: "أم فيصل" }];
  const options = { account: { messageQuota: 2 }, details: { qrEntry: true } };
  const { host, event, guests, remaining } = await planWedding(app, list, options);
  const page = await open(`/i/${guests[0].token}`, { as: host });
  await see(page, "معاينة لك فقط");
  await inspect(page, "links-preview");

  const path = `${app.url}/dashboard/events/${event.id}`;
  await page.goto(`${path}/guests`);
  await press(page, "خيارات أم سعد");
  await page.getByText("نسخ رابط الدعوة").click();
  await see(page.getByRole("dialog"), "رسالة واحدة");
  await inspect(page, "links-copy");
  await press(page, "تفعيل الرابط");
  await see(page, guests[0].inviteUrl);
  await press(page, "إغلاق");

  await press(page, "خيارات القائمة");
  await page.getByText("تنزيل ملف CSV").click();
  await see(page, "الرصيد لا يكفي الجميع");
  await inspect(page, "links-export");
  await Promise.all([
    page.waitForEvent("download"),
    press(page, "تنزيل الملف بلا الروابط غير المفعّلة"),
  ]);
  await inspect(page, "links-list");

  await page.goto(`${path}/door`);
  await see(page, "ليس في قائمة الباب: مدعوّان");
  await inspect(page, "links-door");
  await page.goto(`${path}/door/passes?phone=none`);
  await see(page, "يظهر الباركود بعد تفعيل البطاقة");
  await inspect(page, "links-passes");
  await page.evaluate(() => {
    window.print = () => {
      window.printed = document.querySelectorAll("li svg[role=img]").length;
    };
  });
  await press(page, "طباعة");
  await press(page, "تفعيل البطاقات وطباعتها");
  await expect.poll(() => page.evaluate(() => window.printed)).toBe(1);
  expect(await remaining()).toBe(0);
});

test("a host who is short can write to support, or buy and come back to the same dialog", async () => {
  const admin = await signUp(app, { role: "admin" });
  await admin.api.call(setSupportContact, { phone: "0551234567" });
  const account = { messageQuota: 0, signedUpAt: app.clock.now() };
  const { host, event, guests } = await planWedding(app, [{ name: "أم سعد" }], { account });
  const page = await open(`/dashboard/events/${event.id}/guests`, { as: host });
  const dialog = page.getByRole("dialog", { name: "رابط أم سعد" });
  await choose(page, "خيارات أم سعد", "نسخ رابط الدعوة");
  const shortfall = dialog.getByRole("status").filter({ hasText: "لا رصيد لديك" });
  const chat = await shortfall.getByRole("link", { name: "مراسلة الدعم" }).getAttribute("href");
  expect(decodeURIComponent(chat)).toMatch(/^https:..wa.me.966551234567.text=.*رسالة واحدة/);
  await see(dialog, "الروابط لن تفتح عند المدعوين");
  await inspect(page, "links-ask-support");

  await admin.api.call(setGateway, { ...GATEWAY, live: true });
  await admin.api.call(createPackage, createPackage.example);
  await page.reload();
  await choose(page, "خيارات أم سعد", "نسخ رابط الدعوة");
  await dialog.getByRole("button", { name: /^شراء/ }).click();
  await see(dialog, "وصلت دفعتك");
  await press(dialog, "تفعيل الرابط");
  await see(dialog, guests[0].inviteUrl);
});

test("a send that uses up the quota shows no shortfall, however late a count is refreshed", async () => {
  const account = { messageQuota: 1 };
  const { host, event } = await planWedding(app, [{}], { account });
  await linkNumber(app, host);
  const page = await open(`/dashboard/events/${event.id}/send`, { as: host });
  await press(page, "راجع وأرسل");
  const late = Promise.withResolvers();
  await page.route("**/sending", (route) => late.promise.then(() => route.continue()));
  await press(page, "أرسل الدعوات (1)");
  await see(page, "الرصيد 0");
  await see(page, "بلا دعوة");
  expect(await page.getByText("تنقصك").count()).toBe(0);
  late.resolve();
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a refusal's next step can be pressed above an open dialog", async () => {
  const { host, event } = await planWedding(app);
  const page = await open(`/dashboard/events/${event.id}/send`, { as: host });
  await press(page, "راجع وأرسل");
  // As if another tab had spent the quota, and word of it had not come yet.
  await page.getByRole("button", { name: "أرسل الدعوات (1)" }).waitFor();
  await app.db.update(accounts).set({ messageQuota: 0 }).where(eq(accounts.id, host.id));
  await press(page, "أرسل الدعوات (1)");
  await see(page, "الرصيد لا يكفي، والنقص");
  await inspect(page, "refusal-remedy");
  await page.getByRole("link", { name: "زيادة الرصيد" }).click();
  await page.waitForURL("/dashboard/settings");
});

test("the admin's first screen leads with what is missing, and where to mend it", async () => {
  const page = await open("/admin", { as: await signUp(app, { role: "admin" }) });
  await see(page, "PUBLIC_URL=https://");
  const sms = page.getByRole("listitem").filter({ hasText: "بها تصل الدعوة" });
  await press(sms, "لا أحتاجه");
  await page.getByRole("img", { name: "مستغنى عنه" }).waitFor();
  await inspect(page, "launch-checklist");
  await page.getByRole("link", { name: "ربط رقم للمنصة" }).click();
  await page.waitForURL("/admin/numbers");
});
