import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { watchSubscriptions } from "#server/business/billing/subscriptions/watch-subscriptions";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { endOfDay } from "#shared/business/subscription";
import { getShop, listOrders } from "#shared/routes/billing/shop";
import { accounts } from "#shared/schema/accounts";
import { invoices } from "#shared/schema/billing";
import { events } from "#shared/schema/events";
import { halls } from "#shared/schema/halls";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { choose, press, see } from "../support/gestures.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { newPhone, planEvent, signUp } from "../support/people.ts";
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

test("the admin sees refusals and every order that was not credited, and settles each", async () => {
  const admin = await signUp(app, { role: "admin" });
  const shop = await admin.api.call(getShop);
  const doubted = paidOrder(newPhone());
  await deliver(app.url, doubted, { secret: "wrong" });
  await deliver(app.url, doubted, shop);
  const page = await open("/admin/shop", { as: admin });
  await see(page, `طلب ${doubted.id}`);
  for (const order of [
    { ...doubted, status: "failed", date_modified_gmt: "2031-03-01T09:00:00" },
    paidOrder("", { billing: { first_name: "حمد", phone: "0501234567", country: "AE" } }),
    paidOrder(newPhone(), { status: "on-hold", date_paid: null }),
  ])
    await deliver(app.url, order, shop);
  await see(page, "ينتظر تأكيد الدفع في المتجر");
  await see(page, "إشعارات رفضناها لأن سرّها خطأ: 1");
  await inspect(page, "shop-held");

  await press(page, "أصلحته");
  await press(page, "+971501234567");
  await press(page, "أضف الرصيد");
  await press(page, "سحب الرصيد");
  await press(page, "نعم، اسحبه");
  await see(page, "سحبنا ما بقي من رصيده");
  expect((await admin.api.call(listOrders, { needsAdmin: true })).total).toBe(0);
  expect((await admin.api.call(getShop)).refusals).toBeNull();
});

test("a hall that turns QR entry off is told that an event keeps it", async () => {
  const hall = await signUp(app, { role: "hall" });
  const client = await signUp(app, { hallId: hall.id });
  const page = await open("/hall/clients", { as: hall });
  await choose(page, `إجراءات ${client.name}`, "تعديل");
  await page.getByLabel("الدخول بالباركود").uncheck();
  await see(page, "المناسبة التي فُعّل فيها الباركود تحتفظ به");
  await inspect(page, "hall-qr-off");
});

test("a host whose date has passed with nothing sent is offered to correct it", async () => {
  const host = await signUp(app, { messageQuota: 0 });
  const { id } = await planEvent(app, host);
  const lastYear = later(app.clock.now(), -365 * DAY);
  await app.db
    .update(events)
    .set({ date: dayOf(lastYear), startsAt: lastYear, endsAt: lastYear })
    .where(eq(events.id, id));
  const page = await open(`/dashboard/events/${id}`, { as: host });
  await see(page, "نحذف حسابكم أيضًا");
  await inspect(page, "overview-never-happened");
  await page.getByRole("link", { name: "تصحيح التاريخ" }).click();
  await page.waitForURL(/details$/);
});

test("the admin sets up the gateway, and a hall suspended for non-payment pays its way back", async () => {
  const admin = await open("/admin/payments", { as: await signUp(app, { role: "admin" }) });
  await admin.getByLabel("المبلغ الشهري").fill("٢٩٩");
  await admin.getByLabel("مفتاح API").fill(GATEWAY.token);
  await press(admin, "حفظ الإعدادات");
  await press(admin, "اختبار الاتصال");
  await see(admin, "الاتصال سليم");
  expect(await admin.getByLabel("مفتاح API").inputValue()).toBe("");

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

  await hall.getByRole("link", { name: "الإعدادات" }).click();
  await see(hall, "عرّف بقاعتك");
  await hall.getByRole("button", { name: "اشترك لشهر" }).waitFor();
  await hall.goBack();
  await press(hall, "إلغاء الاشتراك");
  await press(hall, "نعم، ألغِه");
  await see(admin, "ألغت قاعة اللؤلؤة التجديد");
  await inspect(admin, "admin-payments");
  await admin.goto("/admin/jobs");
  await see(admin, "متابعة انتهاء الاشتراكات");
  await inspect(admin, "admin-jobs");
});

test("the admin's home leads to held orders, disputed payments and failing jobs", async () => {
  const admin = await signUp(app, { role: "admin" });
  const hall = await signUp(app, { role: "hall" });
  await deliver(app.url, paidOrder("05123"), await admin.api.call(getShop));
  await expect
    .poll(() => admin.api.call(listOrders, { needsAdmin: true }))
    .toMatchObject({ total: 1 });
  await app.db.insert(invoices).values({
    hallId: hall.id,
    gatewayId: "7001",
    amount: 299,
    currency: "SAR",
    status: "disputed",
    createdAt: app.clock.now(),
  });
  const failing = { ...watchSubscriptions, run: () => Promise.reject(new Error("out of order")) };
  await expect(app.runJob(failing)).rejects.toThrow();

  const page = await open("/admin", { as: admin });
  await see(page, "طلبات في المتجر تنتظر مراجعتك: 1");
  await see(page, "متابعة انتهاء الاشتراكات");
  await inspect(page, "admin-to-do");
  await page.getByRole("link", { name: "دفعات قيد المراجعة: 1" }).click();
  await press(page, "تأكيد الدفع");
  await press(page, "وصلني المبلغ");
  await see(page, "مدّدنا الاشتراك");
  await page.goBack();
  await see(page, "مهام تلقائية فشلت: 1");
  await page.getByText("دفعات قيد المراجعة").waitFor({ state: "detached" });
});

test("a hall's subscription counts the days as the admin's list does", async () => {
  const hall = await signUp(app, { role: "hall" });
  const subscriptionEndsAt = endOfDay(dayOf(later(app.clock.now(), 2 * DAY)));
  await app.db.update(halls).set({ subscriptionEndsAt }).where(eq(halls.id, hall.id));
  await see(await open("/hall/billing", { as: hall }), "باقي يومان");
});
