import sharp from "sharp";
import { expect, test } from "vitest";
import { addOfficialNumber } from "#server/demo/provider-numbers";
import { changeChannels } from "#server/messaging/numbers/admin/channels";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { setSignUpSettings, setSupportContact } from "#shared/routes/admin/sign-up";
import { setGateway } from "#shared/routes/billing/gateway";
import { createPackage } from "#shared/routes/storefront/admin";
import { guests } from "#shared/schema/guests";
import { useApp } from "../../support/app.ts";
import { GATEWAY } from "../../support/myfatoorah.ts";
import { linkNumber } from "../../support/numbers.ts";
import { signUp } from "../../support/people.ts";

const app = useApp();
const get = (path, init) => app.client().fetch(path.replaceAll("&amp;", "&"), init);
const read = async (path = "/") => (await get(path)).text();
const post = (path, fields) => get(path, { method: "POST", body: new URLSearchParams(fields) });

const CLAIMS = {
  signUp: 'href="/signup"',
  prices: "149",
  buyHere: "تشترون الباقة من حسابكم",
  shop: "https://shop.example/",
  support: "https://wa.me/966551234567",
  official: "لا تحتاجون إلى ربط رقمكم",
};

async function claims() {
  const page = await read();
  // Versions in addresses may hold any digits.
  const text = page.replace(/\?v=\w+|\/i\/assets\/\w+/g, "");
  return Object.keys(CLAIMS).filter((claim) => text.includes(CLAIMS[claim]));
}

test("it offers only what this installation has", async () => {
  const { api } = await signUp(app, { role: "admin" });
  await api.call(setSignUpSettings, { open: true });
  await api.call(createPackage, { name: "<b>العائلة</b>", messages: 100, price: 149 });
  await api.call(setGateway, { ...GATEWAY, live: false });
  expect(await claims()).toEqual([]);

  app.ctx.config.SHOP_URL = CLAIMS.shop;
  expect(await claims()).toEqual(["shop"]);
  app.ctx.config.SHOP_URL = undefined;
  await api.call(setSupportContact, { phone: "0551234567" });
  expect(await claims()).toEqual(["prices", "support"]);

  await api.call(setGateway, { ...GATEWAY, live: true });
  await linkNumber(app, null);
  // Only in the demo is this number on the simulator.
  app.ctx.config.demo = true;
  await addOfficialNumber(app.ctx);
  await changeChannels(app.ctx, null, { official: true });
  await expect.poll(claims).toEqual(["signUp", "prices", "buyHere", "support", "official"]);
  expect(await read()).toContain("&lt;b&gt;العائلة");
});

test("with its styles and script it weighs under 30 kB uncompressed, and sets no cookie", async () => {
  const response = await get("/");
  const page = await response.text();
  const files = [...page.matchAll(/(?:stylesheet" href|script defer src)="([^"]+)"/g)];
  const texts = [page, ...(await Promise.all(files.map(([, path]) => read(path))))];
  expect(texts).toHaveLength(3);
  expect(Buffer.byteLength(texts.join(""))).toBeLessThan(30_000);
  expect(page).not.toMatch(/"\/assets\//);
  expect(page.match(/loading="lazy"/g)).toHaveLength(listDesigns().length);
  expect(response.headers.get("set-cookie")).toBeNull();
});

test("search engines and link previews find its address and picture", async () => {
  const page = await read("/?utm_source=x");
  expect(page).toContain(`<link rel="canonical" href="${app.url}/">`);
  expect(page).not.toContain("noindex");
  const picture = await get(page.match(/og:image" content="([^"]+)"/)[1]);
  const bytes = Buffer.from(await picture.arrayBuffer());
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 1200, height: 630 });
  expect(bytes.length).toBeLessThan(300_000);
  expect(picture.headers.get("cache-control")).toContain("immutable");
  expect(await read("/robots.txt")).toContain(`Sitemap: ${app.url}/sitemap.xml`);
  expect(await read("/sitemap.xml")).toContain(`<loc>${app.url}/</loc>`);
});

test("somebody who is signed in is passed on, unless they ask to see it", async () => {
  const { api } = await signUp(app);
  expect((await api.fetch("/")).headers.get("location")).toBe("/dashboard");
  expect((await api.fetch("/?preview")).status).toBe(200);
});

test("the sample takes an answer and stores nothing, and all that it links to is there", async () => {
  const path = `/sample/${listDesigns()[0].id}`;
  const answered = (await post(path, { attending: "yes", seats: 2 })).headers.get("location");
  expect(answered).toBe(`${path}.2#answer`);
  const links = [...(await read(answered)).matchAll(/(?:href|src)="(\/sample\/[^"]+)"/g)];
  expect(links.map(([, link]) => link).join()).toMatch(/calendar\.ics.*pass\.jpg.*card/);
  for (const link of new Set(links.map(([, link]) => link))) {
    expect((await get(link)).status, link).toBe(200);
  }
  const wished = await post(answered, { congratulation: "<i>مبروك</i>" });
  expect(await wished.text()).toContain("&lt;i&gt;مبروك");
  expect(await read(answered)).not.toContain("&lt;i&gt;");
  expect(await app.db.$count(guests)).toBe(0);
  for (const wrong of [`${path}.9`, `${path}/pass.jpg`, "/sample/nothing"]) {
    expect((await get(wrong)).status, wrong).toBe(404);
  }
});
