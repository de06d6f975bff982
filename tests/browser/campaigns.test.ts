import { expect, test } from "vitest";
import { getFollowUps } from "../../shared/routes/follow-ups.ts";
import { chooseCardDesign } from "../../shared/routes/media.ts";
import { getWording } from "../../shared/routes/message.ts";
import { proposeCampaign } from "../../shared/routes/proposals.ts";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { linkNumber, received } from "../support/numbers.ts";

const app = useApp();
const open = useBrowser(app);

const LIST = [
  { name: "نورة السالم", group: "النساء" },
  { name: "هند العتيبي", group: "النساء" },
  { name: "خالد الحربي" },
];

async function visit({ host, event }, section) {
  const page = await open(`/dashboard/events/${event.id}/${section}`, { as: host });
  const press = (name) => page.getByRole("button", { name }).click();
  return { page, press };
}

test("a host words the invitation, is stopped at an unknown placeholder, and tests it", async () => {
  const wedding = await planWedding(app);
  await linkNumber(app, wedding.host);
  await wedding.call(chooseCardDesign, { design: "night" });
  const { page, press } = await visit(wedding, "message");
  const preview = page.getByRole("figure");
  await page.getByLabel("تقليدي").check();
  await preview.getByText("بسم الله").waitFor();
  await expect.poll(() => wedding.call(getWording)).toMatchObject({ style: "traditional" });
  await inspect(page, "message");

  await page.getByLabel("أكتبه بنفسي").check();
  const words = page.getByRole("textbox", { name: "نص الدعوة" });
  await words.fill("حيّاكم {guest}");
  await press("حفظ النص");
  await page.getByRole("alert").getByText("لا نعرف").waitFor();
  await inspect(page, "message-custom");
  await words.fill("حيّاكم ");
  await page.getByRole("button", { name: "اسم المدعو" }).first().click();
  await preview.getByText("حيّاكم ضيفنا الكريم").waitFor();
  await press("حفظ النص");

  await press("جرّبها على جوالي");
  await inspect(page, "message-test");
  await press(wedding.host.phone);
  await expect
    .poll(() => received(app, wedding.host.phone))
    .toEqual([expect.stringContaining("حيّاكم ضيفنا الكريم")]);
});

test("a host reviews a group's send, is asked about the card, and steers it to the end", async () => {
  const wedding = await planWedding(app, LIST);
  const { page, press } = await visit(wedding, "send");
  await page.getByLabel("المجموعة").selectOption("النساء");
  await inspect(page, "send");
  await press("راجِع وأرسل");
  await page.getByRole("figure").getByText("نورة السالم").waitFor();
  await page.getByText("لا يوجد رقم واتساب متصل").waitFor();
  await page.getByLabel("في وقت أحدده").check();
  await page.getByLabel("وقت الإرسال").fill("2031-03-05T17:00");
  await inspect(page, "send-review");
  await press("أرسل الدعوات (2)");
  await inspect(page, "send-no-card");
  await press("أرسل بلا بطاقة");
  await page.getByText("تنتظر وقتها").waitFor();
  expect(await wedding.campaigns()).toMatchObject([{ sendAt: "2031-03-05T14:00:00.000Z" }]);

  await press("أرسل الآن");
  await page.getByText("قيد الإرسال").waitFor();
  await wedding.settle("invitation", "unknown", wedding.guests[0]);
  await press("إيقاف مؤقت");
  await page.getByText("متوقفة مؤقتًا").waitFor();
  await inspect(page, "send-paused");
  await press("ما لم يتأكد وصوله");
  await page.getByRole("checkbox", { name: "نورة السالم" }).check();
  await inspect(page, "send-unknown");
  await press("أعد الإرسال لمن اخترتهم");
  await press("استئناف");
  await linkNumber(app, wedding.host);
  await page.getByText("تم إرسال 2 من 2").waitFor();
});

test("a host approves a proposal and sends it by hand, guest by guest", async () => {
  const wedding = await planWedding(app, LIST);
  await wedding.call(chooseCardDesign, { design: "night" });
  await wedding.call(proposeCampaign, { group: "النساء" });
  const { page, press } = await visit(wedding, "send");
  await press("راجِع ووافق");
  await page.getByRole("figure").getByRole("img").waitFor();
  await inspect(page, "send-proposal");
  await page.getByLabel("أرسلها بنفسي").check();
  await press("أرسل الدعوات (2)");

  // The tap is seen by the page but never followed, so nothing reaches WhatsApp.
  await page.context().route("https://wa.me/**", (route) => route.abort());
  await page.evaluate(() =>
    addEventListener("click", (tap) => tap.target.closest("a[target]") && tap.preventDefault()),
  );
  for (const guest of wedding.guests.slice(0, 2)) {
    await page.getByRole("heading", { name: guest.name }).waitFor();
    const link = page.getByRole("link", { name: "افتح المحادثة في واتساب" });
    expect(await link.getAttribute("href")).toContain(`wa.me/${guest.phone.slice(1)}?text=`);
    await link.click();
    if (guest === wedding.guests[0]) await inspect(page, "by-hand");
    await press("أرسلتها، التالي");
  }
  await page.getByText("لا رسائل تنتظرك").waitFor();
  expect(await wedding.campaigns()).toMatchObject([{ state: "done", progress: { sent: 2 } }]);
});

test("a host plans the reminder and the thanks, nudges the silent and writes to all", async () => {
  const wedding = await planWedding(app, LIST);
  await wedding.send();
  await wedding.settle("invitation");
  const { page, press } = await visit(wedding, "follow-ups");
  await page.getByLabel("موعد التذكير").selectOption("3");
  await page.getByText("يبدأ إرساله 28 مارس").waitFor();
  await page.getByLabel("أرسلها بعد انتهاء المناسبة").click();
  await expect.poll(() => wedding.call(getFollowUps)).toMatchObject({ thanks: true });
  await inspect(page, "follow-ups");
  await press("نص التذكير");
  await page.getByLabel("نص الرسالة").fill("ننتظركم {name}");
  await press("حفظ النص");
  await expect
    .poll(() => wedding.call(getFollowUps))
    .toMatchObject({ reminderDaysBefore: 3, reminderText: "ننتظركم {name}" });

  await press("ذكّر من لم يردّ الآن");
  await press("أرسلها الآن");
  await expect.poll(() => wedding.queued("nudge")).toHaveLength(3);

  await press("اكتب رسالة");
  await page.getByLabel("نص الرسالة").fill("{name}، المواقف من البوابة الشمالية");
  await page.getByRole("figure").getByText("نورة السالم، المواقف").waitFor();
  await inspect(page, "follow-up-custom");
  await press("أرسلها الآن");
  await page.getByText("بقي 2 من 3").waitFor();
});
