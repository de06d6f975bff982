import { expect, test } from "vitest";
import { chooseCardDesign } from "#shared/routes/cards";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { choose, press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";

const app = useApp();
const open = useBrowser(app);

const NAMES = ["نورة السالم", "هند العتيبي", "خالد الحربي", "سعد القحطاني"];

/** Links are never followed, so nothing reaches WhatsApp. The test plays the share sheet. */
function actAsPhone() {
  addEventListener("click", (tap) => tap.target.closest("a[target]") && tap.preventDefault());
  navigator.canShare = () => true;
  navigator.share = async ({ text, files: [{ type, size }] }) => {
    window.shared = { text, type, size };
    if (window.dismisses) throw new DOMException("dismissed", "AbortError");
  };
}

const show = (page, value) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "visibilityState", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, value);
const tap = (page) => page.getByRole("link", { name: "افتح المحادثة في واتساب" }).click();
const reach = (page, name) => page.getByRole("heading", { name }).waitFor();

test("a host takes guests by hand, sends with one tap each, undoes, shares, and gives back the rest", async () => {
  const wedding = await planWedding(
    app,
    NAMES.map((name) => ({ name })),
  );
  const statuses = async () => (await wedding.messages("invitation")).map(({ status }) => status);
  await wedding.call(chooseCardDesign, { design: "night" });
  await wedding.send({ guestIds: [wedding.guests[0].id] });
  const first = await open(`/dashboard/events/${wedding.event.id}/guests`, { as: wedding.host });
  await first.context().addInitScript(actAsPhone);
  await first.reload();
  for (const name of NAMES) await first.getByRole("checkbox", { name }).check();
  await choose(first, "خيارات المحدَّدين", "أرسل لهم بنفسي");
  await see(first, "3 دعوات");
  await inspect(first, "by-hand-move");
  await press(first, "انقلها إلى قائمتي");
  await reach(first, NAMES[0]);

  // A tap that opened nothing marks nothing, even after a reload.
  await tap(first);
  await first.reload();
  await see(first, "هل أُرسلت؟");
  await inspect(first, "by-hand-unsure");
  expect(await statuses()).not.toContain("sent");

  await tap(first);
  await show(first, "hidden");
  await show(first, "visible");
  await reach(first, NAMES[1]);
  await see(first, `أُرسلت إلى ${NAMES[0]}`);
  await inspect(first, "by-hand-one-tap");
  await press(first, "تراجع");
  await reach(first, NAMES[0]);
  expect(await statuses()).not.toContain("sent");

  // The phone drops the page while the host is in WhatsApp, and loads it anew.
  await tap(first);
  await show(first, "hidden");
  const page = await first.context().newPage();
  await page.goto(first.url());
  await reach(page, NAMES[1]);

  await press(page, "شاركها مع البطاقة");
  await reach(page, NAMES[2]);
  const shared = await page.evaluate(() => window.shared);
  expect(shared.text).toContain(wedding.guests[1].token);
  expect(shared.type).toBe("image/jpeg");
  expect(shared.size).toBeGreaterThan(10_000);
  await page.evaluate(() => Object.assign(window, { dismisses: true }) && null);
  const undone = page.waitForResponse(/by-hand\/undo/);
  await press(page, "شاركها مع البطاقة");
  await undone;
  expect(await statuses()).toEqual(["sent", "sent", "queued", "queued"]);

  await linkNumber(app, wedding.host);
  await press(page, "إعادة الباقي إلى الإرسال التلقائي");
  await see(page, "رسالتان");
  await inspect(page, "by-hand-give-back");
  await press(page, "أرسلوها عني");
  await see(page, "لا رسائل تنتظرك");
  await expect.poll(() => received(app, wedding.guests[3].phone)).toHaveLength(1);
  expect(await wedding.remaining()).toBe(96);
});
