import { expect, test } from "vitest";
import { createSection } from "#shared/routes/sections";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { fill, press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { listGuest, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host adds a co-host, who invites on their allowance, meets no refusal, and leaves", async () => {
  const { host, event, call } = await planWedding(app);
  await call(createSection, { name: "النساء" });
  const cohost = await signUp(app, { name: "هيا", messageQuota: 0 });
  const hostPage = await open(`/dashboard/events/${event.id}/cohosts`, { as: host });
  await press(hostPage, "إضافة داعٍ");
  await fill(hostPage, {
    الاسم: "أم نورة",
    الجوال: cohost.phone,
    "عدد الدعوات": "٣",
    "عدد المقاعد": "8",
  });
  await hostPage.getByLabel("النساء").check();
  await inspect(hostPage, "cohost-new");
  await press(hostPage, "إضافة");
  await see(hostPage, "0 من 3");

  await linkNumber(app, cohost);
  const guest = await listGuest(app, cohost, event, { name: "هند العلي", seats: 2 });
  const page = await open("/dashboard", { as: cohost });
  const refused = [];
  page.on("response", (response) => response.status() === 403 && refused.push(response.url()));
  await see(page, "حصتك 3");
  await inspect(page, "cohost-events");
  await page.getByRole("link", { name: event.title }).click();
  await page.getByRole("link", { name: "بقي مدعو واحد بلا دعوة" }).click();
  await press(page, "راجع وأرسل");
  await see(page, "يُخصم من حصتك");
  await inspect(page, "cohost-send");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^أرسل الدعوات/ })
    .click();
  await expect.poll(() => received(app, guest.phone)).toEqual([expect.stringContaining("أم نورة")]);
  await see(hostPage, "1 من 3");
  await inspect(hostPage, "cohosts");

  for (const screen of ["guests", "guests/import", "send", "replies", "number", "wishes", ""]) {
    await page.goto(`${app.url}/dashboard/events/${event.id}${screen && `/${screen}`}`);
    await page.getByRole("heading", { level: 1 }).waitFor();
    await inspect(page, `cohost-${screen.replace("/", "-") || "overview"}`);
    const links = await page
      .locator("a[href*='/events/']")
      .evaluateAll((all) => all.map((a) => a.pathname));
    const hostsOwn = /\/(details|message|card|follow-ups|door|cohosts|sections)\b/;
    expect(links.filter((path) => hostsOwn.test(path))).toEqual([]);
  }
  expect(refused).toEqual([]);

  await press(page, "مغادرة المناسبة");
  await press(page, "نعم، أغادر");
  await see(page, "لنبدأ بأول مناسبة");
  await see(hostPage, "هل يدعو معك أحد من الأهل؟");
});
