import { expect, test } from "vitest";
import { setGateway } from "#shared/routes/billing/gateway";
import { createPackage } from "#shared/routes/storefront/admin";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { fill, press, see } from "../support/gestures.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { listGuest, planEvent, signUp } from "../support/people.ts";
import { blank } from "../support/pictures.ts";

const gateway = useMyFatoorah();
const app = useApp(() => ({ env: { MYFATOORAH_URL: gateway.url } }));
const open = useBrowser(app);

test("a host who is short pays from the review and comes back to it, and the admin sees the sale", async () => {
  const admin = await signUp(app, { role: "admin" });
  await admin.api.call(setGateway, { ...GATEWAY, live: true });
  await admin.api.call(createPackage, { name: "باقة صغيرة", messages: 1, price: 5 });
  await admin.api.call(createPackage, { name: "باقة الفرح", messages: 300, price: 249 });
  const office = await open("/admin/packages", { as: admin });
  await press(office, "باقة جديدة");
  await fill(office, { "اسم الباقة": "باقة الأهل", "عدد الرسائل": "١٠٠", السعر: "٩٩٫٥" });
  await press(office, "إضافة الباقة");
  await see(office, "100 رسالة");

  const host = await signUp(app, { messageQuota: 0 });
  const event = await planEvent(app, host);
  for (const group of ["الأهل", "الأهل", "العمل"]) await listGuest(app, host, event, { group });
  const page = await open(`/dashboard/events/${event.id}/send`, { as: host });
  await page.getByRole("combobox").selectOption("الأهل");
  await press(page, "راجع وأرسل");
  const review = page.getByRole("dialog", { name: "مراجعة قبل الإرسال" });
  const byHand = review.getByRole("radio", { name: "أرسلها بنفسي" });
  await byHand.check();
  await inspect(page, "buy-review");
  await press(review, "باقات أخرى");
  await inspect(page, "buy-packages");

  gateway.declines = 1;
  await page.getByRole("button", { name: /تكفيك/ }).click();
  await see(review, "لم يكتمل الدفع");
  await review.getByRole("button", { name: /^شراء 100 رسالة/ }).click();
  await see(review, "وصلت دفعتك");
  expect(await byHand.isChecked()).toBe(true);
  expect(await app.db.$count(outbox)).toBe(0);
  await inspect(page, "buy-back");
  await press(review, "أرسل الدعوات (2)");
  await press(page, "أرسل بلا بطاقة");
  await see(page, "الرصيد 98");

  await page.getByRole("link", { name: "الإعدادات" }).click();
  await see(page, "مدفوعة");
  await inspect(page, "buy-purchases");
  await page.getByRole("link", { name: "الإيصال" }).click();
  await see(page, "ليس فاتورة ضريبية");
  await inspect(page, "buy-receipt");

  await see(office, "مدفوعة");
  await inspect(office, "buy-admin-packages");
  await office.goto(`${app.url}/admin/sales`);
  await see(office, /الفرق.*99\.50/);
  await inspect(office, "buy-admin-sales");
});

test("a hall sets its logo and map for its clients, and gives messages to a host who accepts", async () => {
  const [hall, host] = [await signUp(app, { role: "hall" }), await signUp(app)];
  const desk = await open("/hall/settings", { as: hall });
  const buffer = await blank(600, 300, "#b8860b").png().toBuffer();
  await desk.locator("[type=file]").setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  await desk.getByRole("img", { name: "شعار قاعة اللؤلؤة" }).waitFor();
  await fill(desk, { "رابط الخريطة": "https://maps.example/pearl" });
  await press(desk, "حفظ الموقع");
  await see(desk, "حفظنا الموقع");
  await inspect(desk, "hall-look");

  await desk.getByRole("link", { name: "العملاء" }).click();
  await press(desk, "عميل جديد");
  await fill(desk, { الاسم: "أبو فهد", "رقم الجوال": host.phone, "عدد الرسائل": "40" });
  await press(desk, "إضافة العميل");
  await press(desk, "عرض الرسائل على حسابه");
  await inspect(desk, "hall-offer");
  await press(desk, "تقديم العرض");
  await see(desk, "ينتظر الرد");
  await inspect(desk, "hall-offers");

  const page = await open("/dashboard", { as: host });
  await see(page, "هدية من قاعة اللؤلؤة");
  await inspect(page, "hall-offer-received");
  await press(page, "قبول الرسائل");
  await see(page, "الرصيد 140");

  const client = await open("/dashboard", { as: await signUp(app, { hallId: hall.id }) });
  await client.getByRole("img", { name: "شعار قاعة اللؤلؤة" }).waitFor();
  await inspect(client, "hall-client-home");
  await client.getByRole("link", { name: "مناسبة جديدة" }).click();
  await press(client, "استخدام موقع قاعة اللؤلؤة");
  expect(await client.getByLabel("رابط الخريطة").inputValue()).toBe("https://maps.example/pearl");
});
