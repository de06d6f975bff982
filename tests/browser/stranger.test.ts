import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { setSignUpSettings, setSupportContact } from "#shared/routes/admin/sign-up";
import { setGateway } from "#shared/routes/billing/gateway";
import { assignSystemNumber } from "#shared/routes/numbers/system-numbers";
import { createPackage } from "#shared/routes/storefront/admin";
import { guests } from "#shared/schema/guests";
import { numbers } from "#shared/schema/numbers";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { startCloud } from "../support/cloud-server.ts";
import { fill, press, see } from "../support/gestures.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { setLimits } from "../support/numbers.ts";
import { signUp } from "../support/people.ts";
import { countTaps } from "../support/taps.ts";
import { useServer } from "../support/use-server.ts";

const cloud = useServer(startCloud);
const gateway = useMyFatoorah();
const app = useApp(() => ({
  env: { WHATSAPP_CLOUD_URL: cloud.server.url, MYFATOORAH_URL: gateway.url },
}));
const open = useBrowser(app);

const HOST = "+966550000200";
const NOURA = "+966550000201";

const follow = (page, name) => page.getByRole("link", { name }).first().click();

/** What the operator does once, before anybody comes. */
async function launch() {
  const admin = await signUp(app, { role: "admin" });
  await setLimits(app);
  const { id: numberId } = await cloud.server.setUp(app, admin);
  await admin.api.call(assignSystemNumber, { numberId, forSystem: true, openToHosts: true });
  await admin.api.call(setGateway, { ...GATEWAY, live: true });
  await admin.api.call(createPackage, { name: "باقة الأهل", messages: 100, price: 99 });
  await admin.api.call(setSupportContact, { phone: "0551234567" });
  await admin.api.call(setSignUpSettings, { open: true });
}

async function firstDeliveryTo(phone) {
  await expect.poll(() => cloud.server.deliveriesTo(phone)).not.toEqual([]);
  return cloud.server.deliveriesTo(phone)[0];
}

test("a stranger goes from the front page to a delivered invitation in 25 taps, payment included", async () => {
  await launch();
  const page = await open("about:blank");
  const taps = await countTaps(page);
  // The stand-in gateway pays as soon as it is opened. A real one wants a tap first.
  const payButton = { contentType: "text/html", body: '<a href="?confirmed">Pay</a>' };
  await page.route(/\/pay\/\d+$/, (route) => route.fulfill(payButton));

  await page.goto("/");
  await follow(page, "ابدأوا مجانًا");
  await fill(page, { الاسم: "أم فهد", "رقم الجوال": "0550000200" });
  await press(page, "أوافق، أرسلوا رمز التحقق");
  await fill(page, { "رمز التحقق": (await firstDeliveryTo(HOST)).text.match(/\d{6}/)[0] });
  await press(page, "نجهّز الدعوة");

  await fill(page, {
    "عنوان المناسبة": "زواج فهد",
    المناسبة: "حفل زواج ابننا فهد",
    التاريخ: "2031-04-10",
    الوقت: "20:30",
    المكان: "قاعة اللؤلؤة",
  });
  await inspect(page, "stranger-1-event");
  await press(page, "حفظ وإضافة المدعوين");
  await follow(page, "استيراد قائمة");
  await fill(page, { "نص القائمة": "نورة السالم 0550000201\nأم خالد 0550000202" });
  await press(page, "اقرأ القائمة");
  await press(page, "أضف المدعوين (2)");
  await see(page, "التالي: نص الدعوة");
  await inspect(page, "stranger-2-guests");
  await follow(page, "التالي: نص الدعوة");
  await see(page, "هكذا تصل المدعو");
  await inspect(page, "stranger-3-message");
  await follow(page, "التالي: بطاقة الدعوة");
  await press(page, "ورد الطائف");
  await see(page, "تبديل البطاقة");
  await inspect(page, "stranger-4-card");
  await follow(page, "التالي: الإرسال");
  await see(page, "راجع وأرسل");
  await inspect(page, "stranger-5-send");

  await press(page, "راجع وأرسل");
  const review = page.getByRole("dialog", { name: "مراجعة قبل الإرسال" });
  await review.getByRole("button", { name: /^شراء 100 رسالة/ }).click();
  await follow(page, "Pay");
  await see(review, "وصلت دفعتك");
  await inspect(page, "stranger-6-paid");
  await press(review, "أرسل الدعوات (2)");

  const invitation = await firstDeliveryTo(NOURA);
  await cloud.server.post({ statuses: [cloud.server.statusOf(invitation, "delivered")] });
  const isNoura = eq(guests.phone, NOURA);
  await expect
    .poll(() => app.db.select().from(guests).where(isNoura))
    .toMatchObject([{ delivery: "delivered" }]);
  await see(page, "تم إرسال 2 من 2");
  await see(page, "الرصيد 98");
  await inspect(page, "stranger-7-sent");
  expect(invitation).toMatchObject({
    text: expect.stringContaining("نورة السالم"),
    media: expect.any(Buffer),
  });
  expect(await app.db.select().from(numbers)).toMatchObject([{ channel: "cloud" }]);
  expect([taps[0], taps.at(-1)]).toEqual(["ابدأوا مجانًا", "أرسل الدعوات (2)"]);
  expect(taps.length, taps.join("، ")).toBeLessThanOrEqual(25);

  const guest = await open(invitation.text.match(/http\S+\/i\/\w+/)[0]);
  await see(guest, "قاعة اللؤلؤة");
});
