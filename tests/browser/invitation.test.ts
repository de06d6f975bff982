import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { HOUR, later, MINUTE } from "#shared/basics/dates";
import { getCard, getCardPreview, uploadCard } from "#shared/routes/cards";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { press, see } from "../support/gestures.ts";
import { BLUE_PAGE, LOCKED, pdfOf, RED_PAGE } from "../support/pdfs.ts";
import { guestRow, listGuest, planEvent, signUp } from "../support/people.ts";
import { blank, cardFixture, codesIn, inkOf } from "../support/pictures.ts";

const app = useApp();
const open = useBrowser(app);

async function wedding(guestDetails = {}) {
  const host = await signUp(app);
  const event = await planEvent(app, host, { qrEntry: true });
  const guest = await listGuest(app, host, event, guestDetails);
  return { host, event, guest, eventId: event.id, home: `/dashboard/events/${event.id}` };
}

test("without JavaScript a guest accepts, saves the pass, congratulates and changes their mind", async () => {
  const { host, guest, home } = await wedding({ seats: 3, table: "7" });
  const page = await open(`/i/${guest.token}`, { javaScriptEnabled: false });
  await page.getByRole("radio", { name: "2" }).check();
  await press(page, "نعم، بكل سرور");
  await see(page, "مقعدان، الطاولة 7");
  expect(await codesIn(await page.screenshot())).toEqual([guest.pass]);
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "حفظ بطاقة الدخول" }).click();
  expect(await (await saving).failure()).toBeNull();

  await page.getByLabel("اكتبوا تهنئتكم").fill("بارك الله لكما وبارك عليكما\nوجمع بينكما في خير");
  await press(page, "إرسال التهنئة");
  await see(page, "وصلت تهنئتكم");
  await page.getByText("تعديل الرد").click();
  await press(page, "أعتذر عن الحضور");
  await see(page, "سنفتقدكم");
  expect((await guestRow(app, guest)).rsvp).toBe("declined");

  const wall = await open(`${home}/wishes`, { as: host });
  await see(wall, "وجمع بينكما في خير");
  await inspect(wall, "wishes");
  await wall.getByRole("button", { name: "حذف تهنئة" }).click();
  await press(wall, "نعم، احذفها");
  await see(wall, "هنا تجتمع كلمات أحبابكم");
});

test("the countdown runs to the start, in Arabic and in English", async () => {
  const { event, guest } = await wedding({ seats: 12 });
  const page = await open(`/i/${guest.token}`);
  await inspect(page, "invitation");
  await page.getByRole("link", { name: "English" }).click();
  await see(page, "Will you join us?");
  await inspect(page, "invitation-english");
  await page.clock.setSystemTime(later(new Date(event.startsAt), -5.5 * HOUR));
  await expect.poll(() => page.getByRole("timer").textContent()).toMatch(/^00days05hours/);
  await page.clock.setSystemTime(later(new Date(event.startsAt), HOUR));
  await page.getByRole("heading", { name: "The celebration has begun" }).waitFor();
});

test("a host picks a PDF's page, and then replaces it with a video that is converted", async () => {
  const { host, eventId, home } = await wedding();
  const page = await open(`${home}/card`, { as: host });
  const pick = (name, buffer) =>
    page.getByLabel("ارفع صورة أو فيديو").setInputFiles({ name, mimeType: "", buffer });
  await pick("card.pdf", pdfOf([RED_PAGE, { ...BLUE_PAGE, entries: "/Rotate 90" }]));
  await see(page, "أي صفحة هي البطاقة؟");
  await inspect(page, "card-pages");
  await press(page, "الصفحة 2");
  await see(page, "حفظنا البطاقة");
  expect((await host.api.call(getCard, { eventId })).card.width).toBe(1600);

  // The video stays under way for as long as this lock keeps the worker from storing it.
  await app.db.transaction(async (tx) => {
    await tx.execute(sql`select from cards where event_id = ${eventId} for update`);
    await pick("IMG_0001.MOV", cardFixture("hevc.mp4"));
    await see(page, "نجهّز الفيديو لواتساب");
    await inspect(page, "card-converting");
  });
  await page.getByLabel("فيديو الدعوة").waitFor();
});

test("a host places the name by dragging and by keyboard, and the card is sent as shown", async () => {
  const { host, eventId, home } = await wedding();
  const page = await open(`${home}/card`, { as: host });
  const pick = (buffer) =>
    page
      .getByLabel("ارفع صورة أو فيديو")
      .setInputFiles({ name: "card.png", mimeType: "image/png", buffer });
  await pick(pdfOf([RED_PAGE], LOCKED));
  await see(page, "مقفل بكلمة مرور");
  await inspect(page, "card-none");

  await pick(await blank(1000, 1000).png().toBuffer());
  await page.getByLabel("بطاقة باسم كل مدعو").check();
  const name = page.getByRole("button", { name: "اسم المدعو" });
  const artwork = page.getByRole("img", { name: "بطاقة الدعوة" });
  await name.dragTo(artwork, { targetPosition: { x: 110, y: 70 } });
  await name.press("Shift+ArrowDown");
  await page.getByRole("radio", { name: "نسخ" }).check();
  await press(page, "عنّابي");
  await page.getByLabel("حجم الاسم").fill("0.1");
  const layoutOf = async () => (await host.api.call(getCard, { eventId })).card.layout;
  const stage = await artwork.boundingBox();
  await expect.poll(layoutOf).toMatchObject({
    name: {
      x: expect.closeTo(110 / stage.width, 1),
      y: expect.closeTo(70 / stage.height + 0.05, 2),
      face: "naskh",
      color: "#8a2748",
      size: 0.1,
    },
  });

  const sent = await inkOf(await host.api.call(getCardPreview, { eventId }));
  async function gap() {
    const [shown, card] = [await name.boundingBox(), await artwork.boundingBox()];
    const scale = 1000 / card.width;
    const gaps = [
      (shown.x - card.x) * scale - sent.left,
      (shown.y - card.y) * scale - sent.top,
      shown.width * scale - sent.width,
    ];
    return Math.max(...gaps.map(Math.abs));
  }
  await expect.poll(gap).toBeLessThan(8);

  const codeSwitch = page.getByLabel("باركود الدخول على البطاقة");
  await codeSwitch.check();
  await page.getByRole("button", { name: "باركود الدخول:" }).waitFor();
  await name.waitFor();
  await inspect(page, "card-editor");
  await press(page, "شاهدها كما ستصل");
  await page.getByRole("img", { name: "البطاقة كما تصل" }).evaluate((image) => image.decode());
  await inspect(page, "card-preview");

  await page.keyboard.press("Escape");
  await press(page, "ليل");
  await press(page, "نعم، بدّلها");
  await page.getByRole("group", { name: "لون البطاقة" }).waitFor();
  await codeSwitch.click();
  await expect.poll(layoutOf).toMatchObject({ pass: null });
});

test("a video gets its poster from the host's browser, and plays upright for the guest", async ({
  skip,
}) => {
  const { host, guest, eventId, home } = await wedding();
  const page = await open(`${home}/card`, { as: host });
  const playsH264 = await page.evaluate(() =>
    document.createElement("video").canPlayType('video/mp4; codecs="avc1.64000a"'),
  );
  skip(!playsH264, "this build of Chromium has no H.264");
  await page
    .getByLabel("ارفع صورة أو فيديو")
    .setInputFiles("tests/fixtures/cards/sideways-with-location.mov");
  await page.getByLabel("فيديو الدعوة").waitFor();
  await expect
    .poll(async () => (await host.api.call(getCard, { eventId })).card.previewUrl)
    .not.toBeNull();

  await page.goto(`/i/${guest.token}`);
  const played = await page.locator("video").evaluate(async (video) => {
    video.muted = true;
    await video.play();
    return [video.videoWidth, video.videoHeight];
  });
  expect(played).toEqual([64, 96]);
});

test("a host with no card is asked after an hour away, never on the first visit or with a card", async () => {
  const { host, eventId, home } = await wedding();
  app.clock.advance(2 * HOUR);
  const page = await open(home, { as: host });
  const reminder = page.getByRole("dialog", { name: "دعوتك ما زالت بلا بطاقة" });
  const settled = () =>
    page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes("lastSeen")));
  async function returnAfter(milliseconds) {
    await page.goto("/health");
    app.clock.advance(milliseconds);
    await page.clock.setSystemTime(app.clock.now());
    await page.goto(home);
    await page.getByRole("heading", { level: 1 }).waitFor();
  }
  await settled();
  expect(await reminder.count()).toBe(0);
  await returnAfter(30 * MINUTE);
  await inspect(page, "card-not-reminded");
  expect(await reminder.count()).toBe(0);

  await returnAfter(61 * MINUTE);
  await reminder.waitFor();
  await inspect(page, "card-reminder");
  await press(page, "لاحقًا");

  await host.api.call(uploadCard, { eventId }, { bytes: await blank(900, 900).png().toBuffer() });
  const asked = page.waitForResponse(/\/card$/);
  await returnAfter(2 * HOUR);
  await asked;
  expect(await reminder.count()).toBe(0);
});
