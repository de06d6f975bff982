import { expect, test } from "vitest";
import { getWording } from "#shared/routes/campaigns/message";
import { listSections } from "#shared/routes/sections";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { choose, fill, press, see } from "../support/gestures.ts";

const app = useApp();
const open = useBrowser(app);

test("a host splits a wedding in two, moves an invited guest, words her section and deletes it", async () => {
  const wedding = await planWedding(app, [{ name: "هند العتيبي" }, { name: "خالد الحربي" }]);
  await wedding.send();
  await wedding.settle("invitation");
  const path = `/dashboard/events/${wedding.event.id}`;
  const page = await open(`${path}/sections`, { as: wedding.host });
  const women = page
    .locator("section", { has: page.getByRole("heading", { name: "النساء" }) })
    .last();
  await press(page, "قسم للرجال وقسم للنساء");
  await press(women, "تعديل");
  await fill(page, { المكان: "قصر الثريا", "عدد الكراسي": "٣٠٠" });
  await inspect(page, "section-form");
  await press(page, "حفظ القسم");
  await see(women, "قصر الثريا");

  await page.goto(`${app.url}${path}/guests`);
  await choose(page, "خيارات هند العتيبي", "تعديل البيانات");
  await page.getByLabel("القسم", { exact: true }).selectOption({ label: "النساء" });
  await press(page, "حفظ");
  await see(page, "الذي تغيّر");
  await inspect(page, "section-move");
  await press(page, "حفظ وإبلاغ المدعوين");
  await see(page, "حُفظ التعديل");
  expect(await wedding.queued("change")).toMatchObject([{ guestId: wedding.guests[0].id }]);

  await page.goto(`${app.url}${path}/sections`);
  await see(page, "بلا قسم");
  await inspect(page, "sections");
  await women.getByRole("link", { name: "النص" }).click();
  await see(page, "قصر الثريا");
  await page.getByText("ودّي").click();
  await see(page, "لهذا القسم نصّ خاص به");
  await inspect(page, "section-wording");
  expect(await wedding.call(getWording)).toMatchObject({ style: "formal" });

  await page.goBack();
  await choose(page, "خيارات النساء", "حذف القسم");
  await press(page, "نقل الجميع");
  await press(page, "نعم، احذفه");
  await see(page, "حذفنا القسم");
  expect((await wedding.call(listSections)).items).toMatchObject([{ name: "الرجال" }]);
  expect(await wedding.queued("change")).toEqual([]);
});
