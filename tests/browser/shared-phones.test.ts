import { expect, test } from "vitest";
import { createSection } from "#shared/routes/sections";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { planWedding } from "../support/guests.ts";
import { guestRow } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host adds a husband on his wife's phone and a grandmother with none, and he answers with no script", async () => {
  const { host, eventId, api, add, list } = await planWedding(app);
  const women = await api.call(createSection, { eventId, name: "النساء", venue: "قاعة الياسمين" });
  const wife = await add({ sectionId: women.id, label: "جارتنا القديمة" });
  const page = await open(`/dashboard/events/${eventId}/guests`, { as: host });
  await press(page, "إضافة مدعو");
  await page.getByRole("dialog").getByLabel("الاسم").fill("خالد الناصر");
  await page.getByLabel("الجوال", { exact: true }).fill(wife.phone);
  await press(page, "إضافة");
  await see(page, "هذا جوال نورة السالم");
  await inspect(page, "guest-shares-phone");
  await press(page, "شخص آخر على الجوال نفسه");
  await see(page, "جوال مشترك");

  await press(page, "إضافة مدعو");
  await page.getByRole("dialog").getByLabel("الاسم").fill("الجدة حصة");
  await press(page, "إضافة");
  await page.getByRole("link", { name: "طباعة بطاقاتهم" }).waitFor();
  await inspect(page, "guests-as-they-are");
  await page.getByRole("link", { name: "طباعة بطاقاتهم" }).click();
  await page.getByRole("img", { name: "باركود الجدة حصة" }).waitFor();
  expect(await page.getByRole("img", { name: /^باركود/ }).count()).toBe(1);

  await inspect(await open(`/i/${wife.token}`), "shared-invitation");
  const invitation = await open(`/i/${wife.token}`, { javaScriptEnabled: false });
  const his = invitation.getByRole("region", { name: "خالد الناصر" });
  expect(await his.innerText()).not.toContain("قاعة الياسمين");
  await his.locator("button[value=yes]").click();
  await expect.poll(async () => (await list()).items[1].rsvp).toBe("accepted");
  expect((await guestRow(app, wife)).rsvp).toBe("pending");
});
