import { expect, test } from "vitest";
import { getLinkRule } from "#shared/routes/admin/paid-links";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { press, see } from "../support/gestures.ts";
import { signUp } from "../support/people.ts";

const app = useApp();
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
