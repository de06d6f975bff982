import { expect, test } from "vitest";
import { setUpNumber } from "#server/messaging/official/set-up-number";
import { getCloud } from "#shared/routes/official";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { startCloud } from "../support/cloud-server.ts";
import { press, see } from "../support/gestures.ts";
import { signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";

const cloud = useServer(startCloud);
const app = useApp(() => ({ env: { WHATSAPP_CLOUD_URL: cloud.server.url } }));
const open = useBrowser(app);

test("the admin adds the official number, names and tries a template, has it set itself up and removes it", async () => {
  const admin = await signUp(app, { role: "admin" });
  const { phoneNumberId, token, appSecret } = cloud.server.credentials;
  const page = await open("/admin/cloud", { as: admin });

  await page.getByLabel("معرّف الرقم").fill(phoneNumberId);
  await page.getByLabel("رمز الوصول").fill("expired");
  await page.getByLabel("سرّ التطبيق").fill(appSecret);
  await press(page, "تحقّق واحفظ");
  await see(page, "رمز الوصول غير صحيح");
  await inspect(page, "cloud-new");
  await page.getByLabel("رمز الوصول").fill(token);
  await press(page, "تحقّق واحفظ");

  await page.getByRole("button", { name: /^دعوة ببطاقة/ }).click();
  await page.getByLabel("اسمه لدى Meta").fill("wedding_card");
  await inspect(page, "cloud-template");
  await press(page, "حفظ الاسم");
  await see(page, "حفظنا اسم القالب");

  await press(page, "رسالة تجريبية");
  await page.getByLabel("الجوال").fill("٠٥٥١٢٣٤٥٦٧");
  await press(page, "أرسل");
  await see(page, "لا يوجد قالب معتمد");
  await inspect(page, "cloud-trial");
  cloud.server.approveByHand("wedding_card", "invitation_image");
  await press(page, "أرسل");
  await expect.poll(() => cloud.server.deliveriesTo("+966551234567")).toHaveLength(1);
  await page.keyboard.press("Escape");

  await page.getByLabel("متاح للداعين").click();
  await expect
    .poll(() => admin.api.call(getCloud))
    .toMatchObject({ number: { openToHosts: true } });
  cloud.server.subscribe(app);
  await cloud.server.post();
  await see(page, "الاستقبال يعمل");

  await press(page, "إضافة المعرّفين");
  await page.getByLabel("معرّف الحساب").fill(cloud.server.ids.businessAccountId);
  await page.getByLabel("معرّف التطبيق").fill(cloud.server.ids.appId);
  await press(page, "تحقّق واحفظ");
  await see(page, "نجهّز الرقم الآن");
  await app.runJob(setUpNumber);
  await see(page, "قيد المراجعة 10");
  await cloud.server.review("invatna_invitation_image_2", "REJECTED", { reason: "PROMOTIONAL" });
  await see(page, "بعض القوالب غير متاح");
  await inspect(page, "cloud");
  await page.getByRole("button", { name: /^دعوة ببطاقة مرفوض/ }).click();
  await see(page, "نصّه ترويجي");
  await see(page, "wedding_card");
  await inspect(page, "cloud-rejected");
  await page.keyboard.press("Escape");

  await press(page, "إزالة الرقم");
  await press(page, "نعم، أزله");
  await page.getByRole("heading", { name: "أضف الرقم" }).waitFor();
});
