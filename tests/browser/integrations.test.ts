import { expect, test } from "vitest";
import { getMe } from "#shared/routes/accounts/auth";
import { answerInvite } from "#shared/routes/invitation/page";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { listGuest, planEvent, signUp } from "../support/people.ts";
import { useReceiver } from "../support/receiver.ts";

const receiver = useReceiver();
const app = useApp(() => ({ env: { WEBHOOK_ALLOWED_HOSTS: receiver.host } }));
const open = useBrowser(app);

test("a host makes and revokes a key, watches a webhook, and reads the reference", async () => {
  const host = await signUp(app);
  const page = await open("/dashboard/settings/developers", { as: host });
  await press(page, "مفتاح جديد");
  await page.getByLabel("لمن هذا المفتاح؟").fill("منسّقة الحفل");
  await inspect(page, "key-new");
  await press(page, "أنشئ المفتاح");
  const api = app.client({
    authorization: `Bearer ${await page.getByLabel("المفتاح", { exact: true }).textContent()}`,
  });
  await press(page, "نسخته");
  expect((await api.call(getMe)).id).toBe(host.id);

  await press(page, "رابط جديد");
  await page.getByLabel("عنوان برنامجك").fill(`http://${receiver.host}/hook`);
  await press(page, "أضف الرابط");
  await press(page, "نسخته");
  await inspect(page, "developers");
  const { token } = await listGuest(app, host, await planEvent(app, host));
  await app.client().call(answerInvite, { token, attending: false });
  await press(page, "سجل الإرسال");
  await see(page, "المحاولة 1: 200");
  await inspect(page, "webhook-log");
  await press(page, "إغلاق");

  await press(page, "حذف مفتاح منسّقة الحفل");
  await press(page, "نعم، احذفه");
  await see(page, "لا توجد مفاتيح");
  expect(await api.refusal(getMe)).toBe("401 wrong_key");

  await page.getByRole("link", { name: "مرجع الواجهة" }).click();
  await page.getByRole("searchbox").fill("/send");
  await page.getByText("/api/events/{eventId}/send", { exact: true }).click();
  await page.getByText("guestIds?: Array<uuid>").first().waitFor();
  await inspect(page, "api-reference");
});
