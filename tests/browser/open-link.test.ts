import { expect, test } from "vitest";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { getOpenLink } from "#shared/routes/open-link";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { newPhone } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host turns the family link on, and adds somebody who used it", async () => {
  const { host, event, call } = await planWedding(app);
  const { id: numberId } = await linkNumber(app, host);
  const page = await open(`/dashboard/events/${event.id}/send`, { as: host });
  await page.getByText("تفعيل الرابط").click();
  const shared = await page.getByRole("link", { name: "مشاركة في واتساب" }).getAttribute("href");
  const { url, text } = await call(getOpenLink);
  expect(new URL(shared).searchParams.get("text")).toContain(url);
  await inspect(page, "open-link");

  const from = newPhone();
  await simulateReply(app.ctx, { from, numberId, text });
  await page.goto(`${app.url}/dashboard/events/${event.id}`);
  await press(page, "عرض الطلبات");
  await page.getByRole("button", { name: "إضافة", exact: true }).click();
  await page.getByLabel("الاسم كما يُكتب في الدعوة").fill("أم خالد");
  await inspect(page, "open-link-requests");
  await press(page, "إضافة وإرسال الدعوة");
  await see(page, "الدعوة في طريقها");
  await expect.poll(() => received(app, from)).toEqual([expect.stringContaining("أم خالد")]);
});
