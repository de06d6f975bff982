import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { pauseNumber } from "#server/messaging/outbox/sender/pause-number";
import { planAgain } from "#server/wedding/campaigns/plan/plan-again";
import { chooseCardDesign } from "#shared/routes/cards";
import { getChannels, setChannels } from "#shared/routes/numbers/channels";
import { assignSystemNumber } from "#shared/routes/numbers/system-numbers";
import { phoneHistories } from "#shared/schema/numbers";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { many, planWedding } from "../support/campaigns.ts";
import { startCloud } from "../support/cloud-server.ts";
import { fill, press, see } from "../support/gestures.ts";
import { setLimits } from "../support/numbers.ts";
import { newPhone, signUp } from "../support/people.ts";
import { startUnifonic } from "../support/sms-gateways.ts";
import { useServer } from "../support/use-server.ts";

const cloud = useServer(startCloud);
const sms = useServer(startUnifonic);
const app = useApp(() => ({
  env: { WHATSAPP_CLOUD_URL: cloud.server.url, UNIFONIC_URL: sms.server.url },
}));
const open = useBrowser(app);

const WARM_UP = { warmUpDays: 14, warmUpDailyInvitations: 2 };
let admin = null;

beforeAll(async () => {
  app.clock.set("2031-03-01T12:00+03:00");
  admin = await signUp(app, { role: "admin" });
  const { id: numberId } = await cloud.server.setUp(app, admin, { dailyCap: 3 });
  await admin.api.call(assignSystemNumber, { numberId, forSystem: true, openToHosts: true });
  await sms.server.setUp(app, admin);
});

beforeEach(async () => {
  await setLimits(app, WARM_UP);
  await admin.api.call(setChannels, { own: true, officialPrice: 0.25, smsPartPrice: 0 });
});

const visit = ({ host, event }, section = "") =>
  open(`/dashboard/events/${event.id}${section}`, { as: host });

async function linkNewNumber({ host }) {
  const number = await linkSimulatedNumber(app.ctx, host.id, newPhone());
  await app.db
    .update(phoneHistories)
    .set({ firstLinkedAt: app.clock.now() })
    .where(eq(phoneHistories.phoneHash, number.phoneHash));
  return number;
}

const wayRow = (page, name) => page.getByRole("listitem").filter({ hasText: name });

test("a host names a day, sees each way's share and message, and the admin sees the cost", async () => {
  const wedding = await planWedding(app, many(9));
  await wedding.call(chooseCardDesign, { design: "night" });
  await linkNewNumber(wedding);
  const page = await visit(wedding, "/send");
  await press(page, "راجع وأرسل");
  await see(page, "تصل كل الدعوات بحلول 2 مارس");
  await fill(page, { "تصل الجميع بحلول": "2031-02-20" });
  await see(page.getByRole("alert"), "يومًا بعد بدء الإرسال");
  await inspect(page, "plan-bad-day");
  await fill(page, { "تصل الجميع بحلول": "2031-03-01" });
  await see(wayRow(page, "من رقمك"), "مدعوّان");
  await see(wayRow(page, "من الرقم الرسمي"), "3 مدعوين");
  await see(wayRow(page, "برسالة نصية"), "4 مدعوين");
  await inspect(page, "plan-review");
  await see(page.getByRole("figure"), "رسالة نصية قصيرة");
  await page.getByRole("figure").scrollIntoViewIfNeeded();
  await inspect(page, "plan-sms");
  await page.getByRole("radio", { name: "من الرقم الرسمي" }).check();
  await see(page.getByRole("figure"), "الصيغة المعتمدة");
  await page.getByRole("figure").getByRole("img").waitFor();
  await page.getByRole("figure").locator("p").last().scrollIntoViewIfNeeded();
  await inspect(page, "plan-template");
  await press(page, "أرسل الدعوات (9)");
  await see(page, "تم إرسال 9 من 9");
  await see(wayRow(page, "برسالة نصية"), "4 دعوات");

  await page.getByRole("link", { name: "المدعوون", exact: true }).click();
  await expect.poll(() => wayRow(page, "من الرقم الرسمي").count()).toBe(3);
  await inspect(page, "plan-guests");
  await wayRow(page, "برسالة نصية").first().getByRole("button", { name: "خيارات" }).click();
  await page.getByRole("menuitem", { name: "تعديل البيانات" }).click();
  await see(page.getByRole("dialog"), "الدعوة برسالة نصية");

  const panel = await open("/admin/channels", { as: admin });
  await see(wayRow(panel, wedding.event.title), "الرقم الرسمي: 3 رسائل (0.75 ر.س)");
  await fill(panel, { "جزء الرسالة النصية": "٠٫٠٩", "سقف الإنفاق اليومي": "٣" });
  await press(panel, "احفظ الأسعار والسقف");
  await see(panel, "0.75 ر.س من 3 ر.س");
  await inspect(panel, "admin-channels");
  await fill(panel, { "سقف الإنفاق اليومي": "" });
  await press(panel, "احفظ الأسعار والسقف");
  await panel.getByRole("checkbox", { name: "أرقام الداعين" }).click();
  await expect
    .poll(() => admin.api.call(getChannels))
    .toMatchObject({ own: { allowed: false }, smsPartPrice: 0.09, dailyCeiling: null });
  await page.goto(`/dashboard/events/${wedding.event.id}/number`);
  await see(page, "لا حاجة إلى ربط رقم");
});

test("a day that cannot be met offers help, and the page shows what waits and what moved", async () => {
  app.clock.set("2031-03-03T12:00+03:00");
  await setLimits(app, { ...WARM_UP, quietFrom: 11, quietUntil: 15 });
  const wedding = await planWedding(app, many(5));
  await wedding.call(chooseCardDesign, { design: "night" });
  const number = await linkNewNumber(wedding);
  const page = await visit(wedding, "/send");
  await press(page, "راجع وأرسل");
  await page.getByLabel("كيف تصل").selectOption("من رقمك");
  await see(page, "تصل كل الدعوات بحلول 5 مارس");
  await fill(page, { "تصل الجميع بحلول": "2031-03-03" });
  await see(page, "يصل 2 من 5 بحلول 3 مارس");
  await inspect(page, "plan-short");
  await press(page, "مدّدوا الموعد إلى 5 مارس 2031");
  await see(page, "تصل كل الدعوات بحلول 5 مارس");
  await fill(page, { "تصل الجميع بحلول": "2031-03-03" });
  await press(page, "وزّعوها تلقائيًا");
  await see(page, "تصل كل الدعوات بحلول 3 مارس");
  await see(wayRow(page, "من رقمك"), "ساعات راحة");
  await press(page, "أرسل الدعوات (5)");
  await see(wayRow(page, "من رقمك"), "بقي 2 من 2");

  await pauseNumber(app.ctx, number.id, { reason: "cap_warning" });
  await planAgain(app.ctx);
  await see(wayRow(page, "برسالة نصية"), "المنقول إليها من طريقة أخرى");
  expect(await wayRow(page, "من رقمك").count()).toBe(0);
  await inspect(page, "plan-progress");
});

test("linking is called optional, its limit is shown first, and by hand is a link away", async () => {
  const wedding = await planWedding(app, many(2));
  await wedding.call(chooseCardDesign, { design: "night" });
  const page = await visit(wedding);
  await see(page, "رقم واتساب (اختياري)");
  await see(page.locator('[aria-current="step"]'), "الإرسال");
  await inspect(page, "plan-guide");
  await page.goto(`/dashboard/events/${wedding.event.id}/card`);
  await page.getByRole("link", { name: "أو اربط رقمك أولًا" }).click();
  await see(page, "ربط رقمك اختياري");
  await see(page, "حدّ الرقم الجديد دعوتان في اليوم");
  await inspect(page, "plan-number");

  await page.goto(`/dashboard/events/${wedding.event.id}/send?by-hand`);
  await press(page, "أرسل الدعوات (2)");
  await page.waitForURL("**/send/by-hand");
  expect(await wedding.campaigns()).toMatchObject([{ state: "by_hand" }]);
});
