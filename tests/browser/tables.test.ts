import { expect, test } from "vitest";
import { insertGuests } from "#server/wedding/guests/edit/insert-guests";
import { createSection } from "#shared/routes/sections";
import { addTables } from "#shared/routes/tables";
import { useApp } from "../support/app.ts";
import { DESKTOP, inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/door.ts";
import { choose, fill, press, see } from "../support/gestures.ts";
import { guestRow, newPhone } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

const visit = ({ host, eventId }) => open(`/dashboard/events/${eventId}/tables`, { as: host });
const region = (page, name) => page.getByRole("region", { name, exact: true });
const expectTable = (guest, table) =>
  expect.poll(() => guestRow(app, guest)).toMatchObject({ table });

test("a host sizes old labels, seats by tap, keyboard and drag, undoes and prints", async () => {
  const wedding = await planWedding(app);
  await wedding.invite({ name: "أم خالد", group: "الأهل", seats: 3, table: "7" });
  const hind = await wedding.invite({ name: "هند العلي", group: "الأهل", seats: 2 });
  const reem = await wedding.invite({ name: "ريم السالم", group: "الجيران", rsvp: "pending" });
  const page = await visit(wedding);
  await press(page, "تحديد المقاعد");
  await fill(page, { "عدد المقاعد": "٤" });
  await press(page, "حفظ");
  await press(page, "إضافة طاولات");
  await fill(page, { "عدد الطاولات": "2" });
  await press(page, "إضافة");
  await see(page, "الطاولات (3)");
  await inspect(page, "tables-unseated");

  await page.getByRole("button", { name: /هند العلي/ }).click();
  await inspect(page, "tables-pick");
  await page.getByRole("button", { name: /طاولة 7 الشاغر 1/ }).click();
  await page.getByRole("radio", { name: "الزائدة (1)" }).check();
  await see(region(page, "طاولة 7"), "زائدة 1");
  await inspect(page, "tables-over");
  await press(page, "التراجع عنه");
  await expectTable(hind, "");

  await page.setViewportSize(DESKTOP);
  await page.getByRole("radio", { name: /الطاولات/ }).check();
  await page.getByRole("button", { name: /هند العلي/ }).dragTo(region(page, "طاولة 2"));
  await see(region(page, "طاولة 2"), "هند العلي");
  await page.getByRole("button", { name: /ريم السالم/ }).press("Enter");
  await page.getByRole("button", { name: /طاولة 1 الشاغر/ }).press("Enter");
  await expectTable(reem, "1");

  await choose(page, "خيارات طاولة 2", "الاسم والمقاعد");
  await fill(page, { الاسم: "طاولة الورد" });
  await press(page, "حفظ");
  await expectTable(hind, "طاولة الورد");
  await choose(page, "خيارات الطاولات", "طباعة حسب الطاولة");
  await see(page.getByRole("table").filter({ hasText: "طاولة الورد" }), "هند العلي");
  await inspect(page, "tables-print");
});

test("a section of 800 guests fills its 80 tables in one step, which can be undone", async () => {
  const wedding = await planWedding(app);
  const { host, event, eventId } = wedding;
  const { id: sectionId } = await host.api.call(createSection, { eventId, name: "النساء" });
  const list = Array.from({ length: 800 }, (_, index) => ({
    ...{ name: `ضيفة ${index}`, phone: newPhone(), group: `عائلة ${index % 23}` },
    sectionId,
  }));
  await insertGuests(app.ctx, { ...event, hostId: host.id }, list);
  await host.api.call(addTables, { eventId, sectionId, count: 80, size: 10 });

  const page = await visit(wedding);
  await press(page, "توزيع تلقائي");
  await page.getByLabel("ومن لم يرد بعد").check();
  await press(page, "توزيع");
  await see(page, "بلا طاولة (0)");
  await page.getByText("الطاولات (80)").click();
  await page.getByRole("searchbox").fill("ضيفه 799");
  await see(page, "الطاولات (1)");
  await see(page, "مكتملة");
  await page.getByRole("searchbox").clear();
  await press(page, "التراجع عنه");
  await see(page, "بلا طاولة (800)");
});
