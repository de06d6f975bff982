import { expect, test } from "vitest";
import { markQueuedUnknown } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { getMe } from "#shared/routes/accounts/auth";
import { getFollowUps } from "#shared/routes/campaigns/follow-ups";
import { getWording } from "#shared/routes/campaigns/message";
import { proposeCampaign } from "#shared/routes/campaigns/proposals";
import { chooseCardDesign } from "#shared/routes/cards";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { listGuest, planEvent, signUp } from "../support/people.ts";

const SHOP_URL = "https://shop.example/packages?from=app";
const app = useApp({ env: { SHOP_URL } });
const open = useBrowser(app);

const LIST = [
  { name: "نورة السالم", group: "النساء" },
  { name: "هند العتيبي", group: "النساء" },
  { name: "خالد الحربي" },
];

const visit = ({ host, event }, section) =>
  open(`/dashboard/events/${event.id}/${section}`, { as: host });

test("a host words the invitation, is stopped at an unknown placeholder, and tests it", async () => {
  const wedding = await planWedding(app);
  await linkNumber(app, wedding.host);
  await wedding.call(chooseCardDesign, { design: "night" });
  const page = await visit(wedding, "message");
  const preview = page.getByRole("figure");
  await page.getByLabel("تقليدي").check();
  await see(preview, "بسم الله");
  await expect.poll(() => wedding.call(getWording)).toMatchObject({ style: "traditional" });
  await inspect(page, "message");

  await page.getByLabel("أكتبه بنفسي").check();
  const words = page.getByRole("textbox", { name: "نص الدعوة" });
  await words.fill("حيّاكم {guest}");
  await press(page, "حفظ النص");
  await page.getByRole("alert").getByText("لا نعرف").waitFor();
  await inspect(page, "message-custom");
  await words.fill("حيّاكم ");
  await page.getByRole("button", { name: "اسم المدعو" }).first().click();
  await see(preview, "حيّاكم ضيفنا الكريم");
  await press(page, "حفظ النص");

  await press(page, "جرّبها على جوالي");
  await inspect(page, "message-test");
  await press(page, `أرسلها إلى ${wedding.host.phone}`);
  await expect
    .poll(() => received(app, wedding.host.phone))
    .toEqual([expect.stringContaining("حيّاكم ضيفنا الكريم")]);
});

test("a host reviews a group's send, is asked about the card, and steers it to the end", async () => {
  const wedding = await planWedding(app, LIST);
  const page = await visit(wedding, "send");
  await page.getByLabel("المجموعة").selectOption("النساء");
  await inspect(page, "send");
  await press(page, "راجع وأرسل");
  await page.getByRole("figure").getByText("نورة السالم").waitFor();
  await see(page, "لا يوجد رقم واتساب متصل");
  await page.getByRole("dialog").getByRole("link", { name: "اربط رقمك" }).waitFor();
  await inspect(page, "send-no-number");
  await page.getByLabel("كيف تصل").selectOption("من رقمك");
  await page.getByLabel("في وقت أحدده").check();
  await page.getByLabel("وقت الإرسال").fill("2031-03-05T17:00");
  await inspect(page, "send-review");
  await press(page, "أرسل الدعوات (2)");
  await inspect(page, "send-no-card");
  await press(page, "أرسل بلا بطاقة");
  await see(page, "تنتظر وقتها");
  expect(await wedding.campaigns()).toMatchObject([{ sendAt: "2031-03-05T14:00:00.000Z" }]);

  await press(page, "أرسل الآن");
  await see(page, "قيد الإرسال");
  await wedding.settle("invitation", "unknown", wedding.guests[0]);
  await press(page, "إيقاف مؤقت");
  await see(page, "متوقفة مؤقتًا");
  await inspect(page, "send-paused");
  await press(page, "ما لم يتأكد إرساله");
  await page.getByRole("checkbox", { name: "نورة السالم" }).check();
  await inspect(page, "send-unknown");
  await press(page, "أعد الإرسال لمن اخترتهم");
  await press(page, "استئناف");
  await linkNumber(app, wedding.host);
  await see(page, "تم إرسال 2 من 2");
});

test("a host approves a proposal and sends it by hand, guest by guest", async () => {
  const wedding = await planWedding(app, LIST);
  await wedding.call(chooseCardDesign, { design: "night" });
  await linkNumber(app, wedding.host);
  await wedding.call(proposeCampaign, { group: "النساء" });
  const page = await visit(wedding, "send");
  await press(page, "راجع ووافق");
  await page.getByRole("figure").getByRole("img").waitFor();
  await inspect(page, "send-proposal");
  await page.getByLabel("أرسلها بنفسي").check();
  await press(page, "أرسل الدعوات (2)");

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
    await press(page, "أرسلتها، التالي");
  }
  await see(page, "لا رسائل تنتظرك");
  expect(await wedding.campaigns()).toMatchObject([{ state: "done", progress: { sent: 2 } }]);
});

test("a host plans the reminder and the thanks, nudges the silent and writes to all", async () => {
  const wedding = await planWedding(app, LIST);
  await wedding.send();
  await wedding.settle("invitation");
  const page = await visit(wedding, "follow-ups");
  await page.getByLabel("موعد التذكير").selectOption("3");
  await see(page, "يبدأ إرساله 28 مارس");
  await page.getByLabel("أرسلها بعد انتهاء المناسبة").click();
  await expect.poll(() => wedding.call(getFollowUps)).toMatchObject({ thanks: true });
  await inspect(page, "follow-ups");
  await press(page, "نص التذكير");
  await page.getByLabel("نص الرسالة").fill("ننتظركم {name}");
  await press(page, "حفظ النص");
  await expect
    .poll(() => wedding.call(getFollowUps))
    .toMatchObject({ reminderDaysBefore: 3, reminderText: "ننتظركم {name}" });

  await press(page, "ذكّر من لم يردّ الآن");
  await press(page, "أرسلها الآن");
  await expect.poll(() => wedding.queued("nudge")).toHaveLength(3);

  await press(page, "اكتب رسالة");
  await page.getByLabel("نص الرسالة").fill("{name}، المواقف من البوابة الشمالية");
  await page.getByRole("figure").getByText("نورة السالم، المواقف").waitFor();
  await inspect(page, "follow-up-custom");
  await press(page, "أرسلها الآن");
  await see(page, "بقي 2 من 3");
});

test("a reminder whose day has passed is not promised for that day", async () => {
  const wedding = await planWedding(app, LIST, { details: { date: "2031-03-02" } });
  const page = await visit(wedding, "follow-ups");
  await see(page, "حان وقته منذ 28 فبراير");
  await page.getByRole("link", { name: "الإرسال", exact: true }).click();
  await press(page, "راجع وأرسل");
  await see(page, "يُخصم من رصيدك");
  expect(await page.getByText("نذكّرهم بالموعد").count()).toBe(0);
});

test("a host who runs short is shown the way to the shop, and a hall's client is not", async () => {
  const host = await signUp(app, { messageQuota: 0 });
  const event = await planEvent(app, host);
  await listGuest(app, host, event);
  const page = await visit({ host, event }, "");
  const shop = page.getByRole("link", { name: "شراء باقة" });
  expect(await shop.getAttribute("href")).toBe(SHOP_URL);
  await inspect(page, "quota-short");
  await page.goto("/dashboard/settings");
  expect(await shop.getAttribute("href")).toBe(SHOP_URL);
  await inspect(page, "quota-shop");

  const client = await signUp(app, { hallId: (await signUp(app, { role: "hall" })).id });
  expect(await client.api.call(getMe)).toMatchObject({ shopUrl: null });
});

test("after a restore, one button asks and then resends the invitations for free", async () => {
  const wedding = await planWedding(app, LIST, { account: { messageQuota: 3 } });
  await wedding.send();
  await markQueuedUnknown(app.ctx, app.clock.now());
  const page = await open(`/dashboard/events/${wedding.event.id}`, { as: wedding.host });
  await see(page, "3 دعوات لم يتأكد إرسالها");
  await inspect(page, "restored");
  await press(page, "إعادة إرسالها مجانًا");
  await see(page, "أكثر ما يمكن أن يكون قد خرج منها: 3");
  await see(page.getByRole("dialog"), "قاعة اللؤلؤة");
  await inspect(page, "restored-confirm");
  expect(await wedding.queued("invitation")).toEqual([]);
  await press(page, "نعم، أعيدوا إرسالها");
  await expect.poll(() => wedding.queued("invitation")).toHaveLength(3);
});
