import { chromium, type Page } from "playwright-core";
// biome-ignore lint/correctness/noUnresolvedImports: Biome misreads this package's exports.
import QRCode from "qrcode";
import { createAccount } from "#server/accounts/management/create-account";
import { insertMany } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { createEvent } from "#server/wedding/events/create-event";
import { newInviteToken, newPass } from "#server/wedding/guests/edit/guest-keys";
import { guests } from "#shared/schema/guests";
import { findChromium } from "../chromium.js";

const GUESTS = 5000;
const WARM_UP = 3;
const SCANS = 40;

interface Result {
  name: string;
  value: number;
  target: number;
  met: boolean;
}

/**
 * Times the scanner in Chromium with 5,000 guests, in milliseconds, from the start of decoding the
 * first frame that shows a pass to the painting of its verdict.
 * `url` is a running service with its client built, and `ctx` is open on the same database.
 */
export async function benchDoor({ url, ctx }: { url: string; ctx: Context }): Promise<Result[]> {
  const { link, passes } = await seedWedding(ctx);
  await using browser = await chromium.launch({ executablePath: findChromium() });
  const context = await browser.newContext({ viewport: { width: 390, height: 844 } });
  await context.addInitScript(installCamera);
  const page = await context.newPage();
  await page.goto(`${url}/scanner${new URL(link).hash}`);
  await page.getByText("وصل 0 من 5,000").waitFor();

  const online = await timeScans(page, passes.splice(0, WARM_UP + SCANS));
  await context.setOffline(true);
  await page.getByText("بلا اتصال").waitFor();
  const offline = await timeScans(page, passes.splice(0, WARM_UP + SCANS));
  await context.setOffline(false);
  await page.getByText("كل شيء مُرسل").waitFor();
  return [...summarise("on loopback", online, 200), ...summarise("offline", offline, 100)];
}

async function seedWedding(ctx: Context): Promise<{ link: string; passes: string[] }> {
  const { account } = await createAccount(ctx, { role: "user", name: "أبو فهد", onboarded: true });
  const event = await createEvent(ctx, account.id, { title: "زواج فهد ونورة", qrEntry: true });
  const rows = Array.from({ length: GUESTS }, (_, index) => ({
    eventId: event.id,
    name: `ضيف ${index}`,
    foldedName: `ضيف ${index}`,
    phone: `+96655${1_000_000 + index}`,
    table: String(index % 200),
    token: newInviteToken(),
    pass: newPass(),
    rsvp: "accepted" as const,
    acceptedSeats: 1,
    createdAt: ctx.clock.now(),
  }));
  await ctx.db.execute(insertMany(guests, rows));
  const { link } = await createScanner(ctx, account.id, event.id, { name: "الباب الرئيسي" });
  return { link, passes: rows.map(({ pass }) => pass) };
}

async function timeScans(page: Page, passes: string[]): Promise<number[]> {
  const times: number[] = [];
  for (const pass of passes) {
    const { size, data } = QRCode.create(pass).modules;
    times.push(await page.evaluate((code) => window.timeScan(code), { size, data: [...data] }));
    await page.getByRole("alertdialog", { name: "أهلًا وسهلًا" }).press("Escape");
    await page.locator("dialog").waitFor({ state: "detached" });
  }
  return times.slice(WARM_UP).sort((a, b) => a - b);
}

function summarise(where: string, sorted: number[], target: number): Result[] {
  return Object.entries({ median: 0.5, p95: 0.95 }).map(([label, share]) => {
    const value = Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? Number.NaN);
    const name = `Decode to verdict ${where}, 5,000 guests, ${label} (ms)`;
    return { name, value, target, met: value < target };
  });
}

/**
 * Runs in the page: a canvas stands in for the camera. The frame's corner changes shade with each
 * pass, which tells when the decoder is first handed that pass.
 */
function installCamera(): void {
  const canvas = Object.assign(document.createElement("canvas"), { width: 960, height: 720 });
  const pen = canvas.getContext("2d");
  let light = false;
  let decodingSince: number | undefined;
  navigator.mediaDevices.getUserMedia = async () => {
    const stream = canvas.captureStream();
    pen.fillRect(0, 0, canvas.width, canvas.height);
    return stream;
  };

  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    const { getImageData } = prototype;
    prototype.getImageData = function (...area) {
      const started = performance.now();
      const frame = getImageData.apply(this, area);
      if (frame.data[0] > 128 === light) decodingSince ??= started;
      return frame;
    };
  }

  window.timeScan = ({ size, data }) => {
    light = !light;
    decodingSince = undefined;
    pen.fillStyle = "white";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.fillStyle = "black";
    if (!light) pen.fillRect(0, 0, 32, 32);
    for (const [index, dark] of data.entries()) {
      if (dark)
        pen.fillRect(330 + (index % size) * 14, 210 + Math.floor(index / size) * 14, 14, 14);
    }
    return new Promise((resolve) => {
      const check = (): void => {
        if (!document.querySelector("[role=alertdialog]")) requestAnimationFrame(check);
        // A task queued from an animation frame runs once that frame is painted.
        else setTimeout(() => resolve(performance.now() - decodingSince));
      };
      check();
    });
  };
}
