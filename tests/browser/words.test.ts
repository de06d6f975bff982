import { expect, test } from "vitest";
import { getCard } from "#shared/routes/cards";
import { getEvent } from "#shared/routes/events";
import { createSection, listSections } from "#shared/routes/sections";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { fill, press, see } from "../support/gestures.ts";

const app = useApp();
const open = useBrowser(app);

test("a host picks a design, watches it take their words, and gives the men's side its own", async () => {
  const wedding = await planWedding(app, [], { details: { venue: "قاعة الماسة" } });
  const men = await wedding.call(createSection, { name: "الرجال" });
  const path = `/dashboard/events/${wedding.event.id}`;
  const page = await open(`${path}/card`, { as: wedding.host });
  await press(page, "زواج");
  await page.locator("button:has(img)").first().click();
  await page.getByRole("group", { name: "لون البطاقة" }).getByRole("button").nth(1).click();
  await expect.poll(async () => (await wedding.call(getCard)).card.colourway).not.toBeNull();
  await inspect(page, "card-designs");

  await page.getByRole("link", { name: "كلمات الدعوة" }).click();
  await fill(page, { العريس: "فهد", العروس: "نورة", "أهل العريس": "محمد السالم" });
  await page.getByLabel("البسملة").check();
  await press(page, "+ الزفّة");
  await fill(page, { "وقت الفقرة 1": "23:00" });
  await press(page, "+ فقرة أخرى");
  const preview = page.getByRole("img", { name: "معاينة البطاقة" });
  const drawn = async () => new URL(await preview.getAttribute("src"), app.url).searchParams;
  await expect.poll(async () => (await drawn()).get("draft")).toMatch(/نورة.*23:00/);
  expect((await preview.boundingBox()).y).toBeGreaterThanOrEqual(0);
  await page.getByText("لمن يقرأ الإنجليزية").click();
  await fill(page, { "«قاعة الماسة» بالإنجليزية": "Diamond Hall" });
  await expect.poll(async () => (await drawn()).get("draft")).toContain("Diamond Hall");
  await inspect(page, "card-words");

  await page.getByRole("link", { name: "رجوع" }).click();
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await press(page, "حفظ الكلمات");
  await see(page, "حفظنا كلمات الدعوة");
  expect(await wedding.call(getEvent)).toMatchObject({
    words: { bride: "نورة", basmala: true, programme: [{ label: "الزفّة", time: "23:00" }] },
    englishForms: [{ ar: "قاعة الماسة", en: "Diamond Hall" }],
  });

  await page.getByRole("link", { name: "رجوع" }).click();
  await page.getByLabel("لأي قسم؟").selectOption(men.id);
  await page.getByRole("link", { name: "كلمات الدعوة" }).click();
  await page.getByLabel("لا تُذكر").check();
  await press(page, "حفظ الكلمات");
  const ownWords = async () => (await wedding.call(listSections)).items[0].words;
  await expect.poll(ownWords).toEqual({ brideStyle: "hidden" });

  await page.goto(`${app.url}${path}/details`);
  await fill(page, { المكان: "قصر الثريا" });
  await see(page, "كان: Diamond Hall");
});
