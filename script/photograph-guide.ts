/**
 * Takes the pictures of the hosts' guide from a demo that is running and that nobody has used yet.
 *
 *   node script/photograph-guide.ts [ADDRESS]   by default http://localhost:5000
 */
import { type Browser, chromium, type Page } from "playwright-core";
import sharp from "sharp";
import { PICTURE_SIZE, type PictureName } from "#server/business/storefront/guide/pictures";
import { packagePath } from "#server/platform/package-root";
import { login } from "#shared/routes/accounts/auth";
import { demoSignIns, getDemo } from "#shared/routes/demo";
import { findChromium } from "./chromium.js";

const address = process.argv[2] ?? "http://localhost:5000";
const { width, height, density } = PICTURE_SIZE;
const HIDE_DEMO_BANNER = 'aside[aria-label="نسخة تجريبية"] { display: none }';
const PASTED_LIST = "نوال السالم 0598700201\nأبو خالد 0598700202 (3)\nخالتي منيرة 05987";

interface Scene {
  /** `otherHost` has not sent anything yet. */
  as?: "host" | "otherHost";
  /** Under the event's address. */
  path: string;
  prepare?(page: Page, eventId: string): Promise<void>;
  /** Words that show that the screen is ready. */
  shows: string;
  /** The heading that the picture starts at, unless it starts at the top. */
  from?: string;
}

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name }).click();

const SCENES: Record<PictureName, Scene> = {
  steps: { as: "otherHost", path: "", shows: "جاهز للإرسال", from: "خطوات وتصل دعواتك" },
  designs: { path: "/card", shows: "ياسمين", from: "من تصاميمنا" },
  words: { path: "/card/words", shows: "لمن الفرح؟" },
  list: {
    as: "otherHost",
    path: "/guests/import",
    async prepare(page) {
      await page.getByRole("textbox").fill(PASTED_LIST);
      await press(page, "اقرأ القائمة");
    },
    shows: "صفوف تحتاج تصحيحًا",
  },
  invitation: {
    path: "",
    async prepare(page, eventId) {
      const response = await page.request.get(`/api/events/${eventId}/guests`);
      const { items } = (await response.json()) as { items: { inviteUrl: string }[] };
      await page.goto(items[0]?.inviteUrl ?? "");
    },
    shows: "دعوة خاصة إلى",
  },
  review: { path: "/send", prepare: (page) => press(page, "راجع وأرسل"), shows: "هكذا تصل" },
  answers: { path: "", shows: "مقاعد مؤكدة", from: "الدعوات والردود" },
  sections: { path: "/sections", shows: "سيحضرون" },
  door: { path: "/door", shows: "الباب الرئيسي" },
};

const signIns = demoSignIns.parse(await (await fetch(new URL(getDemo.path, address))).json());

async function photograph(browser: Browser, scene: Scene): Promise<Buffer> {
  const { code, eventId } = signIns[scene.as ?? "host"];
  const page = await browser.newPage({
    baseURL: address,
    viewport: { width, height },
    deviceScaleFactor: density,
    locale: "ar-SA",
    timezoneId: "Asia/Riyadh",
    reducedMotion: "reduce",
    // For the style that hides the banner.
    bypassCSP: true,
  });
  await page.request.post(login.path, { data: { code } });
  await page.goto(`/dashboard/events/${eventId}${scene.path}`);
  await page.addStyleTag({ content: HIDE_DEMO_BANNER });
  await scene.prepare?.(page, eventId);
  await page.getByText(scene.shows).first().waitFor();
  await page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
  if (scene.from) {
    // What is above the heading may still be loading, and would push it down.
    await page.waitForTimeout(1000);
    const box = await page.getByRole("heading", { name: scene.from }).boundingBox();
    await page.evaluate(`scrollBy(0, ${(box?.y ?? 0) - 32})`);
  }
  await page.evaluate("document.activeElement.blur()");
  await page.waitForFunction(`document.fonts.status === "loaded" && [...document.images].every(
    (image) => image.complete || image.getBoundingClientRect().top > innerHeight)`);
  const picture = await page.screenshot();
  await page.close();
  return picture;
}

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const [name, scene] of Object.entries(SCENES)) {
    const { size } = await sharp(await photograph(browser, scene))
      .webp({ quality: 72, effort: 6 })
      .toFile(packagePath("attached_assets", "guide", `${name}.webp`));
    console.log(`${name}.webp: ${Math.round(size / 1000)} kB`);
  }
} finally {
  await browser.close();
}
