import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BrowserContext, chromium } from "playwright-core";
import { packagePath } from "#server/platform/package-root";
import { findChromium } from "../chromium.js";
import { type Environment, select, signIn, startProduct } from "./environment.ts";
import { atMost, type Result } from "./results.ts";
import { listGuests, seedHostWithEvent } from "./seed.ts";

interface Download {
  type: string;
  kilobytes: number;
}

/** What Chromium downloads, with an empty cache, until the screen shows its main content. */
export async function benchFirstLoad(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  await using browser = await chromium.launch({ executablePath: findChromium() });
  const wedding = await seedHostWithEvent(env.ctx);
  const { eventId } = wedding;
  await listGuests(env.ctx, [wedding], { each: 1 });
  const [guest] = await select(env, "select * from guests where event_id = $1", [eventId]);
  const [name, value] = (await signIn(product, wedding.code)).cookie.split("=");

  async function open(path: string, shown: string): Promise<Download[]> {
    await using context = await browser.newContext({ viewport: { width: 390, height: 844 } });
    await context.addCookies([{ name, value, url: product.url }]);
    return await downloadsOf(context, product.url + path, shown);
  }

  const invitation = await open(`/i/${guest.token}`, guest.name);
  const fonts = sizeOf(invitation, (type) => type === "font");
  const screens = [
    await open("/dashboard", "زواج فهد ونورة"),
    await open(`/dashboard/events/${eventId}`, "قاعة اللؤلؤة"),
    await open(`/dashboard/events/${eventId}/guests`, guest.name),
  ].map((downloads) => sizeOf(downloads, (type) => type === "script"));
  return [
    atMost(
      30,
      "Invitation's first load, without fonts (kB)",
      sizeOf(invitation, (type) => type !== "font"),
      `then ${Math.round(fonts)} kB of fonts`,
    ),
    atMost(
      200,
      "Dashboard's first load, script (kB)",
      Math.max(...screens),
      `events, overview, guests: ${screens.map(Math.round).join(", ")} kB`,
    ),
    atMost(0, "Hosts' scripts with admin code (files)", adminFilesForHosts().length),
  ];
}

async function downloadsOf(
  context: BrowserContext,
  url: string,
  shown: string,
): Promise<Download[]> {
  const downloads: Promise<Download>[] = [];
  const page = await context.newPage();
  page.on("requestfinished", (request) => {
    const body = request.response().then((response) => response.body());
    const type = request.resourceType();
    downloads.push(body.then((bytes) => ({ type, kilobytes: gzipSync(bytes).length / 1000 })));
  });
  await page.goto(url);
  await page.getByText(shown).filter({ visible: true }).first().waitFor();
  // The live stream keeps the network from ever falling idle, so this waits for a quiet second.
  for (let seen = 0; seen < downloads.length; await page.waitForTimeout(1000)) {
    seen = downloads.length;
  }
  return Promise.all(downloads);
}

function sizeOf(downloads: Download[], counts: (type: string) => boolean): number {
  return downloads.reduce((sum, { type, kilobytes }) => sum + (counts(type) ? kilobytes : 0), 0);
}

/** Of all the files that any host's screen can load, those that name a route of the admin's. */
function adminFilesForHosts(): string[] {
  const read = (path: string): string => readFileSync(packagePath("dist", "client", path), "utf8");
  const manifest = JSON.parse(read(".vite/manifest.json"));
  // The entry's files choose between the roles' areas, and load only one.
  const ofEntry = new Set(["index.html"]);
  for (const key of ofEntry) for (const next of manifest[key].imports ?? []) ofEntry.add(next);
  const hostArea = Object.keys(manifest).find((key) => manifest[key].name === "host-area");
  const reached = new Set([...ofEntry, hostArea]);
  for (const key of reached) {
    if (ofEntry.has(key)) continue;
    const { imports = [], dynamicImports = [] } = manifest[key];
    for (const next of [...imports, ...dynamicImports]) reached.add(next);
  }
  return [...reached].filter((key) => read(manifest[key].file).includes("/api/admin/"));
}
