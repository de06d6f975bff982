import { expect, test } from "vitest";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { signUp } from "../support/people.ts";
import { startUnifonic } from "../support/sms-gateways.ts";
import { useServer } from "../support/use-server.ts";

const unifonic = useServer(startUnifonic);
const app = useApp(() => ({ env: { UNIFONIC_URL: unifonic.server.url } }));
const open = useBrowser(app);

test("the admin adds an SMS gateway, mends its sender, sees a report and removes it", async () => {
  const { credential, sender } = unifonic.server.settings;
  const page = await open("/admin/sms", { as: await signUp(app, { role: "admin" }) });
  await page.getByLabel("مفتاح الحساب").fill(credential);
  await page.getByLabel("اسم المرسل").fill("Invatan");
  await page.getByLabel("الإمارات").check();
  await inspect(page, "sms-new");
  await press(page, "احفظ");

  await see(page, "من 07:00 إلى 21:00");
  await page.getByLabel("الجوال").fill("٠٥٥١٢٣٤٥٦٧");
  await press(page, "أرسل");
  await see(page, "رفض المزوّد اسم المرسل");
  await inspect(page, "sms-refused");
  await press(page, "تعديل البيانات");
  await page.getByLabel("اسم المرسل").fill(sender);
  await press(page, "احفظ");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await press(page, "أرسل");
  await expect.poll(() => unifonic.server.deliveriesTo("+966551234567")).toHaveLength(1);
  await unifonic.server.report(unifonic.server.deliveriesTo("+966551234567")[0], "DELIVRD");
  await see(page, "وصل آخر تقرير تسليم");

  await press(page, "إزالة المزوّد");
  await press(page, "نعم، أزله");
  await see(page, "أضف المزوّد");
});
