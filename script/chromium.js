import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = [
  // The same engine without the browser's own windows, which the tests run a quarter faster on.
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** @returns {string | undefined} The browser in CHROMIUM_PATH, on the PATH or in a usual place. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names no file: ${chosen}`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, ...PLACES, chromium.executablePath()].find(existsSync);
}

/** Installs Debian's Chromium where that is possible, and Playwright's own otherwise. */
export function ensureChromium() {
  if (findChromium()) return;
  console.error("No Chromium or Chrome was found. Installing one.");
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  // Ubuntu's package is only a pointer to a snap.
  const debian = existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
  if (debian && process.getuid?.() === 0) {
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync(
      "apt-get",
      ["install", "-y", "-qq", "--no-install-recommends", "chromium-headless-shell"],
      options,
    );
  } else {
    execFileSync(
      process.execPath,
      ["node_modules/playwright-core/cli.js", "install", "chromium"],
      options,
    );
  }
}
