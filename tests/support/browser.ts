import { mkdirSync, readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findChromium } from "../../script/chromium.js";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");

const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

// This list replaces Playwright's own, so it repeats those that bear on the tests or call home.
const DISABLED_FEATURES = [
  // Hidden pages for each window, which cost more than most pages under test.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

// No page lives long enough to repay V8's optimising compilers or its parallel collector.
const JS_FLAGS = "--max-opt=1 --single-threaded-gc --min-semi-space-size=16";

function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--disable-features=${DISABLED_FEATURES}`,
      `--js-flags=${JS_FLAGS}`,
      ...args,
    ],
  });
}

/** Serves every file that this worker runs, and ends with the worker. */
let sharedBrowser = null;

/**
 * `open` gives a phone-sized page on the app's clock, signed in as `as`, with storage of its own.
 * A script error or a console error fails the test; the log line of a refused request does not.
 * With `args`, the file has a Chromium of its own.
 */
export function useBrowser(app, { args } = {}) {
  let browser = null;
  const errors = [];
  beforeAll(async () => {
    if (args) {
      browser = await launchChromium(typeof args === "function" ? await args() : args);
    } else {
      if (!sharedBrowser?.isConnected()) sharedBrowser = await launchChromium();
      browser = sharedBrowser;
    }
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => args && browser?.close());

  return async function open(path, { as, ...options } = {}) {
    const context = await browser.newContext({
      baseURL: app.url,
      viewport: PHONE,
      locale: "ar-SA",
      timezoneId: "Asia/Riyadh",
      reducedMotion: "reduce",
      ...options,
    });
    context.setDefaultTimeout(30_000);
    context.on("weberror", (event) => errors.push(event.error().message));
    context.on("console", (message) => {
      const refusal = message.text().startsWith("Failed to load resource");
      if (message.type() === "error" && !refusal) errors.push(message.text());
    });
    if (app.clock) await context.clock.setSystemTime(app.clock.now());
    if (as) {
      const [name, value] = as.api.cookie.split("=");
      await context.addCookies([{ name, value, url: app.url }]);
    }
    const page = await context.newPage();
    await page.goto(path);
    return page;
  };
}

/**
 * Fails on a serious axe finding or on sideways scrolling. With SCREENSHOTS naming a folder, it
 * also saves the screen there at 390 and 1280 px.
 */
export async function inspect(page, name) {
  await page.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  const folder = process.env.SCREENSHOTS;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    const own = page.viewportSize();
    const fullPage = (await page.locator("dialog[open]").count()) === 0;
    for (const size of [DESKTOP, PHONE]) {
      await page.setViewportSize(size);
      await page.screenshot({ path: `${folder}/${name}-${size.width}.png`, fullPage });
    }
    await page.setViewportSize(own);
  }
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const findings = await page.evaluate(async () => {
    const grave = window.axe._audit.rules.filter(
      ({ impact, enabled, tags }) =>
        enabled && /serious|critical/.test(impact) && !/experimental|deprecated/.test(tags),
    );
    const { violations } = await window.axe.run({
      runOnly: grave.map(({ id }) => id),
      resultTypes: ["violations"],
      iframes: false,
      preload: false,
    });
    const serious = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    return document.documentElement.scrollWidth > innerWidth
      ? [...serious, "scrolls sideways"]
      : serious;
  });
  expect(findings, name).toEqual([]);
}
