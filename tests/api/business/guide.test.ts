import { globSync, readFileSync } from "node:fs";
import sharp from "sharp";
import { expect, test } from "vitest";
import { PICTURE_SIZE, PICTURES } from "#server/business/storefront/guide/pictures";
import { setSupportContact } from "#shared/routes/admin/sign-up";
import { useApp } from "../../support/app.ts";
import { signUp } from "../../support/people.ts";

const app = useApp();
const get = (path) => app.client().fetch(path);
const read = async (path) => (await get(path)).text();
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

test("every label that the guide quotes is a whole label on some screen", async () => {
  const source = globSync("{client/src,shared}/**/*.{ts,tsx}")
    .filter((file) => !file.includes(".test."))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const labels = new Set(source.split(/["<>\n]/).map((piece) => piece.trim()));
  const quoted = found(await read("/guide"), /«(.+?)»/g);
  expect(quoted.length).toBeGreaterThan(30);
  expect(quoted.filter((label) => !labels.has(label))).toEqual([]);
});

test("the front page leads to it, and its links and pictures open without signing in", async () => {
  expect(await read("/")).toContain('href="/guide"');
  const page = await read("/guide");
  expect(page).not.toContain("<script");
  expect(found(page, / id="(\w+)"/g).sort()).toEqual(found(page, /href="#(\w+)"/g).sort());
  for (const path of found(page, /(?:href|src)="(\/[^"]*)"/g)) {
    expect((await get(path)).status, path).toBe(200);
  }

  const pictures = found(page, /src="(\/guide\/[^"]+)"/g);
  expect(pictures).toHaveLength(Object.keys(PICTURES).length);
  const { width, height, density } = PICTURE_SIZE;
  for (const path of pictures) {
    const picture = Buffer.from(await (await get(path)).arrayBuffer());
    expect(picture.length, path).toBeLessThan(60_000);
    expect(await sharp(picture).metadata(), path).toMatchObject({
      format: "webp",
      width: width * density,
      height: height * density,
    });
  }
});

test("it offers a chat once there is a support phone", async () => {
  expect(await read("/guide")).not.toContain("wa.me");
  const { api } = await signUp(app, { role: "admin" });
  await api.call(setSupportContact, { phone: "0551234567" });
  expect(await read("/guide")).toContain("https://wa.me/966551234567");
});
