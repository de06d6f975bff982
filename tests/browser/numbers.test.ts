import { and, eq, isNull } from "drizzle-orm";
import { expect, test } from "vitest";
import { simulateClose } from "#server/messaging/channels/simulator/simulate-device";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { simulateScan } from "#server/messaging/channels/simulator/simulate-scan";
import { sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { pauseNumber } from "#server/messaging/outbox/sender/pause-number";
import { readSetting } from "#server/platform/settings";
import { numbers } from "#shared/schema/numbers";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { newPhone, planEvent, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

/** The phone completes whichever link its owner has open. */
async function completeLink(hostId, phone) {
  const owner = hostId ? eq(numbers.hostId, hostId) : isNull(numbers.hostId);
  const [number] = await app.db
    .select()
    .from(numbers)
    .where(and(owner, eq(numbers.status, "linking")));
  await simulateScan(app.ctx, number.id, phone);
  return number;
}

test("a host links their phone by code, resumes after a pause, links again by QR and unlinks", async () => {
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const page = await open(`/dashboard/events/${event.id}/number`, { as: host });
  await see(page, "أرسلها بنفسي");
  await inspect(page, "number-empty");

  await press(page, "اربط رقم واتساب");
  expect(await page.getByLabel("رقم واتساب الذي سيُرسل منه").inputValue()).toBe(host.phone);
  await inspect(page, "link-phone");
  await press(page, "اطلب رمز الربط");
  await page.getByRole("status", { name: "رمز الربط" }).waitFor();
  await inspect(page, "link-code");
  const number = await completeLink(host.id, host.phone);
  await press(page, "تم");
  await see(page, "رقم حديث الربط");

  await pauseNumber(app.ctx, number.id, { reason: "cap_warning" });
  await page.getByRole("link", { name: "الرئيسية" }).click();
  await see(page, "ويمكنك إكمال الباقي");
  await see(page, "رقم حديث الربط");
  await inspect(page, "overview-number-paused");
  await page.getByRole("link", { name: "افتح صفحة الرقم" }).click();
  await see(page, "اقترب الرقم من حدّ واتساب");
  await inspect(page, "number-paused");
  await press(page, "استأنف الإرسال");
  await page.getByText("متصل", { exact: true }).waitFor();

  await simulateClose(app.ctx, number.id, "logged_out");
  await page.goto("/dashboard/numbers");
  await press(page, "أعد الربط");
  await page.getByRole("radio", { name: "بمسح رمز QR" }).check();
  await press(page, "اعرض رمز الربط");
  await page.getByRole("img", { name: "رمز الربط" }).waitFor();
  await inspect(page, "link-qr");
  await completeLink(host.id, host.phone);
  await press(page, "تم");

  await press(page, "إلغاء الربط");
  await press(page, "ألغِ الربط");
  await see(page, "لتصل الدعوة من رقمك");
});

test("the admin has a system number linked through /connect, then sets limits and exempts it", async () => {
  const admin = await signUp(app, { role: "admin" });
  const page = await open("/admin/numbers", { as: admin });
  await press(page, "رابط لحامل الجوال");
  const link = await page.getByRole("status", { name: "الرابط" }).textContent();
  await press(page, "إغلاق");

  const holder = await open("/connect");
  await see(holder, "تحتاج رابط ربط صالحًا");
  await holder.goto(link);
  await holder.getByRole("radio", { name: "بمسح رمز QR" }).check();
  await press(holder, "اعرض رمز الربط");
  await holder.getByRole("img", { name: "رمز الربط" }).waitFor();
  await inspect(holder, "connect");
  const phone = newPhone();
  await completeLink(null, phone);
  await see(holder, "تم ربط الرقم");

  await page.getByRole("checkbox", { name: "متاح للداعين" }).waitFor();
  await inspect(page, "system-numbers");
  await page.getByRole("checkbox", { name: "متاح للداعين" }).click();
  await see(page, "يجب أن يبقى رقم متصل مخصص لرموز الدخول");

  await page.goto("/admin/limits");
  await see(page, "في التهيئة حتى");
  await inspect(page, "sending-limits");
  await page.getByLabel("أكثر عدد من الرسائل في اليوم").fill("١٥٠");
  await press(page, "احفظ الحدود");
  await expect
    .poll(() => readSetting(app.ctx, sendingLimits))
    .toMatchObject({ dailyCap: 150, quietFrom: 22 });
  await page.getByRole("checkbox", { name: phone }).click();
  await page.getByText("في التهيئة حتى").waitFor({ state: "detached" });
});

test("a refused code, a passkey and a ban each say what happened and how to go on", async () => {
  const system = await linkNumber(app, null);
  await app.db.update(numbers).set({ openToHosts: true }).where(eq(numbers.id, system.id));
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const page = await open("/dashboard/numbers", { as: host });
  await simulateFault(app.ctx, host.phone, "pairing_refused");
  await press(page, "اربط رقم واتساب");
  await press(page, "اطلب رمز الربط");
  await see(page, "لم يعطنا واتساب رمزًا");
  await inspect(page, "link-code-refused");
  await press(page, "اربط بمسح رمز QR");
  await page.getByRole("img", { name: "رمز الربط" }).waitFor();

  await simulateFault(app.ctx, host.phone, "passkey");
  await page.getByRole("radio", { name: "برمز من هذا الجوال" }).check();
  await press(page, "اطلب رمز الربط");
  await see(page, "طلب واتساب مفتاح مرور");
  const waysOn = { "أرسل من رقم المنصة": "send", "أرسلها بنفسي": "send?by-hand" };
  for (const [name, path] of Object.entries(waysOn)) {
    await expect
      .poll(() => page.getByRole("link", { name }).getAttribute("href"))
      .toBe(`/dashboard/events/${event.id}/${path}`);
  }
  await inspect(page, "link-passkey");

  const other = newPhone();
  await press(page, "اربط رقمًا آخر");
  await page.getByLabel("رقم واتساب الذي سيُرسل منه").fill(other);
  await press(page, "اطلب رمز الربط");
  await page.getByRole("status", { name: "رمز الربط" }).waitFor();
  const number = await completeLink(host.id, other);
  await press(page, "تم");

  await simulateClose(app.ctx, number.id, "banned");
  await see(page, "يبدو أن واتساب حظر الرقم");
  await inspect(page, "number-banned");
  await expect
    .poll(() => received(app, host.phone))
    .toContainEqual(expect.stringContaining("حظر الرقم"));
});
