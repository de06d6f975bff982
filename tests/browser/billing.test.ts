import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { watchSubscriptions } from "../../server/billing/subscriptions/watch-subscriptions.ts";
import { DAY } from "../../shared/dates.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { newPhone, signUp } from "../support/people.ts";
import { deliver, paidOrder } from "../support/shop.ts";

const gateway = useMyFatoorah();
const app = useApp(() => ({ env: { MYFATOORAH_URL: gateway.url } }));
const open = useBrowser(app);

test("the admin connects the shop, maps a package and mends an order with a bad phone", async () => {
  const page = await open("/admin/shop", { as: await signUp(app, { role: "admin" }) });
  const secret = await page.getByLabel("السر", { exact: true }).textContent();
  await deliver(app.url, paidOrder("05123"), { secret });
  await page.getByRole("radio", { name: "الباقات" }).check();
  await page.getByLabel("رمز المنتج").fill("INV-100");
  await page.getByLabel("عدد الرسائل").fill("١٠٠");
  await press(page, "إضافة الباقة");
  await see(page, "100 رسالة");
  await inspect(page, "shop-packages");
  await page.getByRole("radio", { name: "ربط المتجر" }).check();
  await inspect(page, "shop-setup");

  const phone = newPhone();
  await page.getByRole("radio", { name: "الطلبات" }).check();
  await page.getByRole("button", { name: "إعادة المحاولة" }).waitFor();
  await inspect(page, "shop-orders");
  await press(page, "إعادة المحاولة");
  await page.getByLabel("جوال المشتري").fill(phone);
  await press(page, "أضف الرصيد");
  await see(page, "رسائل ترحيب تنتظر: 1");

  await press(page, "طلب لم يصل");
  await page.getByLabel("رقم الطلب").fill("٧٧");
  await page.getByLabel("اسم المشتري").fill("سعد");
  await page.getByLabel("جوال المشتري").fill(phone);
  await inspect(page, "shop-enter-order");
  await press(page, "أضف الرصيد");
  await see(page, "طلب 77");
  expect(await app.db.select().from(accounts).where(eq(accounts.phone, phone))).toMatchObject([
    { messageQuota: 200 },
  ]);
});

test("the admin sets up the gateway, and a hall suspended for non-payment pays its way back", async () => {
  const admin = await open("/admin/payments", { as: await signUp(app, { role: "admin" }) });
  await admin.getByLabel("المبلغ الشهري").fill("٢٩٩");
  await admin.getByLabel("مفتاح API").fill(GATEWAY.token);
  await press(admin, "حفظ الإعدادات");
  await press(admin, "اختبار الاتصال");
  await see(admin, "الاتصال سليم");

  const account = await signUp(app, { role: "hall" });
  app.clock.advance(36 * DAY);
  await app.runJob(watchSubscriptions);
  const hall = await open("/hall", { as: account });
  await see(hall, "اللوحة متوقفة حتى التجديد");
  await inspect(hall, "hall-unpaid");
  await press(hall, "اشترك لشهر");
  await hall.getByRole("button", { name: "مدى" }).waitFor();
  await inspect(hall, "hall-methods");
  await hall.getByRole("button", { name: "مدى" }).click();
  await see(hall, "وصلت دفعتك");
  await see(hall, "مدفوعة");
  await inspect(hall, "hall-paid");

  await press(hall, "إلغاء الاشتراك");
  await press(hall, "نعم، ألغِه");
  await see(admin, "ألغت قاعة اللؤلؤة التجديد");
  await inspect(admin, "admin-payments");
  await admin.goto("/admin/jobs");
  await see(admin, "متابعة انتهاء الاشتراكات");
  await inspect(admin, "admin-jobs");
});
