import { expect, test } from "vitest";
import { listEvents } from "../../shared/routes/events.ts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host describes an event, is stopped at a past date, and later cancels it", async () => {
  const host = await signUp(app);
  const page = await open("/dashboard", { as: host });
  await page.getByText("لنبدأ بأول مناسبة").waitFor();
  await inspect(page, "events-empty");

  await page.getByRole("link", { name: "مناسبة جديدة" }).click();
  await page.getByLabel("عنوان المناسبة").fill("زواج فهد ونورة");
  await page.getByLabel("التاريخ").fill("2030-01-01");
  await page.getByLabel("الوقت", { exact: true }).fill("20:30");
  await page.getByLabel("المدة بالساعات").fill("٦");
  await page.getByLabel("المكان").fill("قاعة اللؤلؤة");
  await page.getByRole("button", { name: "حفظ وإضافة المدعوين" }).click();
  await page.getByText("هذا الموعد مضى").waitFor();
  await inspect(page, "event-form");

  await page.getByLabel("التاريخ").fill("2031-04-10");
  await page.getByRole("button", { name: "حفظ وإضافة المدعوين" }).click();
  await page.waitForURL(/guests$/);
  const { items } = await host.api.call(listEvents);
  expect(items).toMatchObject([{ startsAt: "2031-04-10T17:30:00.000Z", durationHours: 6 }]);

  await page.goto("/dashboard");
  await page.getByText("باقي 40 يومًا").waitFor();
  await inspect(page, "events");

  await page.goto(`/dashboard/events/${items[0].id}/details`);
  await page.getByRole("button", { name: "إلغاء المناسبة" }).click();
  await inspect(page, "event-cancel");
  await page.getByRole("button", { name: "نعم، ألغِها" }).click();
  await page.getByText("هذه المناسبة ملغاة").waitFor();
});
