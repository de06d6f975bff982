import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { watchSubscriptions } from "../../server/billing/subscriptions/watch-subscriptions.ts";
import { DAY } from "../../shared/dates.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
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
  await page.getByRole("button", { name: "إضافة الباقة" }).click();
  await page.getByText("100 رسالة").waitFor();
  await inspect(page, "shop-packages");
  await page.getByRole("radio", { name: "ربط المتجر" }).check();
  await inspect(page, "shop-setup");

  const phone = newPhone();
  await page.getByRole("radio", { name: "الطلبات" }).check();
  await page.getByRole("button", { name: "إعادة المحاولة" }).waitFor();
  await inspect(page, "shop-orders");
  await page.getByRole("button", { name: "إعادة المحاولة" }).click();
  await page.getByLabel("جوال المشتري").fill(phone);
  await page.getByRole("button", { name: "أضف الرصيد" }).click();
  await page.getByText("رسائل ترحيب تنتظر: 1").waitFor();

  await page.getByRole("button", { name: "طلب لم يصل" }).click();
  await page.getByLabel("رقم الطلب").fill("٧٧");
  await page.getByLabel("اسم المشتري").fill("سعد");
  await page.getByLabel("جوال المشتري").fill(phone);
  await inspect(page, "shop-enter-order");
  await page.getByRole("button", { name: "أضف الرصيد" }).click();
  await page.getByText("طلب 77").waitFor();
  expect(await app.db.select().from(accounts).where(eq(accounts.phone, phone))).toMatchObject([
    { messageQuota: 200 },
  ]);
});

test("the admin sets up the gateway, and a hall suspended for non-payment pays its way back", async () => {
  const admin = await open("/admin/payments", { as: await signUp(app, { role: "admin" }) });
  await admin.getByLabel("المبلغ الشهري").fill("٢٩٩");
  await admin.getByLabel("مفتاح API").fill(GATEWAY.token);
  await admin.getByRole("button", { name: "حفظ الإعدادات" }).click();
  await admin.getByRole("button", { name: "اختبار الاتصال" }).click();
  await admin.getByText("الاتصال سليم").waitFor();

  const account = await signUp(app, { role: "hall" });
  app.clock.advance(36 * DAY);
  await app.runJob(watchSubscriptions);
  const hall = await open("/hall", { as: account });
  await hall.getByText("اللوحة متوقفة حتى التجديد").waitFor();
  await inspect(hall, "hall-unpaid");
  await hall.getByRole("button", { name: "اشترك لشهر" }).click();
  await hall.getByRole("button", { name: "مدى" }).waitFor();
  await inspect(hall, "hall-methods");
  await hall.getByRole("button", { name: "مدى" }).click();
  await hall.getByText("وصلت دفعتكم").waitFor();
  await hall.getByText("مدفوعة").waitFor();
  await inspect(hall, "hall-paid");

  await hall.getByRole("button", { name: "إلغاء الاشتراك" }).click();
  await hall.getByRole("button", { name: "نعم، ألغِه" }).click();
  await admin.getByText("ألغت قاعة اللؤلؤة التجديد").waitFor();
  await inspect(admin, "admin-payments");
  await admin.goto("/admin/jobs");
  await admin.getByText("متابعة انتهاء الاشتراكات").waitFor();
  await inspect(admin, "admin-jobs");
});
