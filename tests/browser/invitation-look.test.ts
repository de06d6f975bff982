import { expect, test } from "vitest";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { chooseCardDesign, uploadCard } from "#shared/routes/cards";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { oneInvitation } from "../support/invitations.ts";
import { blank, codesIn } from "../support/pictures.ts";

const app = useApp();
const open = useBrowser(app);

const words = {
  basmala: true,
  opening: "rum",
  firstFamily: "عبدالله بن محمد السالم",
  secondFamily: "خالد بن سعد العتيبي",
  groom: "عبدالرحمن",
  bride: "الجوهرة",
  closing: "حضوركم شرف لنا",
};

async function expectOnFirstScreen(page, element) {
  const { y, height } = await element.boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y + height).toBeLessThanOrEqual(page.viewportSize().height);
}

test("a page fetches two fonts at most and 150 kB of them, whatever its faces and language", async () => {
  const { host, event, token } = await oneInvitation(app, { words });
  const byFaces = new Map(listDesigns().map(({ id, faces }) => [JSON.stringify(faces), id]));
  const page = await open("/health");
  const fetched = [];
  // Routing also turns the cache off, so each visit is a first one.
  await page.route("**/*", async (route) => {
    if (route.request().resourceType() !== "font") return route.continue();
    const response = await route.fetch();
    fetched.push((await response.body()).length);
    await route.fulfill({ response });
  });
  for (const design of byFaces.values()) {
    await host.api.call(chooseCardDesign, { eventId: event.id, design });
    for (const lang of ["ar", "en"]) {
      await page.goto(`/i/${token}?lang=${lang}`);
      await page.evaluate(() => document.fonts.ready.then(() => {}));
      const [first, second = 0, ...more] = fetched.splice(0);
      expect(first, design).toBeGreaterThan(10_000);
      expect(more, design).toEqual([]);
      expect(first + second, design).toBeLessThanOrEqual(150_000);
      await expectOnFirstScreen(page, page.locator("header a"));
    }
  }
});

test("the host's artwork leads the page whole, and has its place before it arrives", async () => {
  const { host, event, guest, token, answer } = await oneInvitation(app, { words, qrEntry: true });
  const bytes = await blank(800, 2000, "#0b1f3f").png().toBuffer();
  await host.api.call(uploadCard, { eventId: event.id }, { bytes });
  await answer(true);

  const page = await open("/health");
  const arrival = Promise.withResolvers();
  await page.route("**/card?*", (route) => arrival.promise.then(() => route.continue()));
  await page.goto(`/i/${token}`, { waitUntil: "domcontentloaded" });
  const artwork = page.getByRole("img", { name: /^بطاقة الدعوة.*عبدالرحمن والجوهرة/ });
  const reserved = await artwork.boundingBox();
  arrival.resolve();
  await artwork.evaluate((image) => image.decode());
  expect(await artwork.boundingBox()).toEqual(reserved);
  expect(reserved.y).toBeLessThan(20);
  expect(await artwork.evaluate((image) => getComputedStyle(image).objectFit)).toBe("contain");

  const toPass = page.getByRole("link", { name: "بطاقة الدخول", exact: true });
  await expectOnFirstScreen(page, toPass);
  await inspect(page, "invitation-artwork");
  await toPass.click();
  expect(await codesIn(await page.screenshot())).toEqual([guest.pass]);
});
