import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { DEFAULT_CONNECTION_CONFIG } from "@whiskeysockets/baileys";
import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { lookUpVersion } from "#server/messaging/channels/baileys/version/look-up-version";
import { keepVersionCurrent } from "#server/messaging/channels/baileys/version/outdated-numbers";
import {
  BUILT_IN_VERSION,
  versionLookUps,
  versionToAnnounce,
  versionUrl,
} from "#server/messaging/channels/baileys/version/version";
import { checkVersion } from "#server/operations/doctor/check-version";
import { readSetting, writeSetting } from "#server/platform/settings";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { addNumber, getLinking } from "#shared/routes/numbers/numbers";
import { numbers } from "#shared/schema/numbers";
import { startApp, useApp } from "../support/app.ts";
import { newPhone, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";

const FIRST = 1_050_000_000;
const versionAt = (revision) => `2.3000.${revision}`;

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, stop };
}

/** WhatsApp Web's site. It counts its visits, and can be given any answer. */
const site = { visits: 0, status: 200, body: "" };
const web = useServer(() =>
  listen(
    createServer((_request, response) => {
      site.visits++;
      response.writeHead(site.status).end(site.body);
    }),
  ),
);
const publish = (revision) =>
  Object.assign(site, { status: 200, body: `{"client_revision":${revision}}` });

const whatsapp = useServer(startWhatsApp);
const app = useApp(() => ({
  env: { WHATSAPP_WS_URL: whatsapp.server.url, WHATSAPP_VERSION_URL: web.server.url },
  config: { simulated: false },
}));

const withConfig = (config) => ({ ...app.ctx, config: { ...app.ctx.config, ...config } });
const announced = () => versionToAnnounce(app.ctx);
const rowOf = async ({ id }, { db } = app) =>
  (await db.select().from(numbers).where(eq(numbers.id, id)))[0];

function runJobAfter(milliseconds) {
  app.clock.advance(milliseconds);
  return app.runJob(keepVersionCurrent);
}

// The worker's own look-up at start must not land in the middle of a test.
beforeAll(() =>
  vi.waitUntil(async () => (await readSetting(app.ctx, versionLookUps)).triedAt, 30_000),
);

beforeEach(async () => {
  await app.db.delete(numbers);
  whatsapp.server.oldestRevision = 0;
  publish(FIRST);
  await writeSetting(app.ctx, versionLookUps, {});
  await lookUpVersion(app.ctx, "start");
  site.visits = 0;
});

test("the built-in version is the one that Baileys ships with", () => {
  expect(BUILT_IN_VERSION).toBe(DEFAULT_CONNECTION_CONFIG.version.join("."));
});

describe("the look-up", () => {
  test("is daily, and hourly after a failure", async () => {
    publish(FIRST + 1);
    await runJobAfter(23 * HOUR);
    expect(await announced()).toBe(versionAt(FIRST));
    await runJobAfter(HOUR);
    expect(await announced()).toBe(versionAt(FIRST + 1));

    site.status = 503;
    await runJobAfter(DAY);
    publish(FIRST + 2);
    await runJobAfter(30 * MINUTE);
    expect(site.visits).toBe(2);
    await runJobAfter(30 * MINUTE);
    expect(await announced()).toBe(versionAt(FIRST + 2));
  });

  test.each([
    ["HTTP 503", { status: 503 }],
    ["no usable revision", { body: "<html>Sign in to the Wi-Fi</html>" }],
    ["no usable revision", { body: '{"client_revision":99999999999}' }],
    ["is older than", { body: `{"client_revision":${FIRST - 1}}` }],
    ["over 5 MB", { body: `{"client_revision":${FIRST + 1}}${" ".repeat(5_000_000)}` }],
  ])("keeps the last good version and says why: %s", async (failure, answer) => {
    Object.assign(site, answer);
    await runJobAfter(DAY);
    expect(await announced()).toBe(versionAt(FIRST));
    expect((await readSetting(app.ctx, versionLookUps)).failure).toContain(failure);
  });

  test("takes a lower revision once the stored one is refused", async () => {
    publish(FIRST - 1);
    await lookUpVersion(app.ctx, { refused: versionAt(FIRST) });
    expect(await announced()).toBe(versionAt(FIRST - 1));
  });

  test("gives way to a newer Baileys", async () => {
    const found = { version: versionAt(1_000_000_000), at: app.clock.now() };
    await writeSetting(app.ctx, versionLookUps, { found });
    expect(await announced()).toBe(BUILT_IN_VERSION);
  });

  test("goes to WhatsApp only when nothing is simulated, fixed or stood in for", () => {
    const real = { simulated: false };
    expect(versionUrl(real)).toBe("https://web.whatsapp.com/sw.js");
    for (const config of [
      { simulated: true },
      { WHATSAPP_VERSION: "2.3000.7" },
      { WHATSAPP_WS_URL: whatsapp.server.url },
    ]) {
      expect(versionUrl({ ...real, ...config })).toBeUndefined();
    }
  });

  test("goes through a proxy when there are any", async () => {
    const tunnels = [];
    const { hostname, port, host } = new URL(web.server.url);
    const proxy = await listen(
      createServer().on("connect", (request, socket) => {
        tunnels.push([request.url, request.headers["proxy-authorization"]]);
        const onward = connect(port, hostname, () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
        socket
          .on("error", () => {})
          .pipe(onward.on("error", () => {}))
          .pipe(socket);
      }),
    );
    onTestFinished(proxy.stop);
    publish(FIRST + 1);
    const WHATSAPP_PROXY_URLS = [proxy.url.replace("//", "//name:secret@")];
    await lookUpVersion(withConfig({ WHATSAPP_PROXY_URLS }), "start");
    expect(await announced()).toBe(versionAt(FIRST + 1));
    expect(tunnels).toEqual([[host, `Basic ${btoa("name:secret")}`]]);
  });
});

describe("after a 405", () => {
  const seed = ({ ctx } = app) => seedPairedNumber(ctx, null, newPhone());
  const until = (number, state, on) => expect.poll(() => rowOf(number, on)).toMatchObject(state);
  const OUTDATED = { status: "stopped", stopReason: "outdated" };
  const CONNECTED = { status: "connected", stopReason: null };

  test("numbers connect with the new version, on one look-up between them", async () => {
    whatsapp.server.oldestRevision = FIRST + 1;
    publish(FIRST + 1);
    const all = await Promise.all([seed(), seed(), seed()]);
    for (const number of all) await until(number, CONNECTED);
    expect(site.visits).toBe(1);
  });

  test("a host who is linking still gets a QR", async () => {
    whatsapp.server.oldestRevision = FIRST + 1;
    publish(FIRST + 1);
    const { api } = await signUp(app);
    const { numberId } = await api.call(addNumber);
    await expect.poll(async () => (await api.call(getLinking, { numberId })).qr).toBeTruthy();
  });

  test("numbers wait undialled until a look-up, made every five minutes, finds another", async () => {
    whatsapp.server.oldestRevision = FIRST + 1;
    const [number, banned] = await Promise.all([seed(), seed()]);
    for (const each of [number, banned]) await until(each, OUTDATED);
    await app.db.update(numbers).set({ stopReason: "banned" }).where(eq(numbers.id, banned.id));
    await runJobAfter(MINUTE);
    expect(site.visits).toBe(1);
    await runJobAfter(4 * MINUTE);
    expect(site.visits).toBe(2);
    expect(await rowOf(number)).toMatchObject(OUTDATED);

    publish(FIRST + 1);
    await runJobAfter(5 * MINUTE);
    await until(number, CONNECTED);
    expect(await rowOf(banned)).toMatchObject({ status: "stopped" });
  });

  test("a restart brings back numbers that were stopped before refusals were stored", async () => {
    whatsapp.server.oldestRevision = FIRST;
    const start = (env) =>
      startApp({
        env: { WHATSAPP_WS_URL: whatsapp.server.url, ...env },
        config: { simulated: false },
      });
    const before = await start({ WHATSAPP_VERSION: "2.3000.7" });
    const [recent, old] = await Promise.all([seed(before), seed(before)]);
    for (const number of [recent, old]) await until(number, OUTDATED, before);
    await before.db.update(numbers).set({ refusedVersion: null }).where(eq(numbers.id, old.id));
    await before.stop();

    const { DATABASE_URL } = before.settings;
    const after = await start({ DATABASE_URL, WHATSAPP_VERSION_URL: whatsapp.server.versionUrl });
    onTestFinished(after.stop);
    for (const number of [recent, old]) await until(number, CONNECTED, after);
  });
});

test("doctor gives the version, its source and age, and warns when it is old or missing", async () => {
  const finding = async (ctx = app.ctx) => {
    const [{ level, text }] = await checkVersion(ctx);
    return `${level}: ${text}`;
  };
  app.clock.advance(2 * HOUR);
  expect(await finding()).toMatch(/^ok: .*2\.3000\.1050000000.*127\.0\.0\.1.* 2 hours ago/);
  site.status = 503;
  await runJobAfter(4 * DAY);
  expect(await finding()).toMatch(/^warn: .* 4 days ago.*HTTP 503/);
  await writeSetting(app.ctx, versionLookUps, {});
  expect(await finding()).toMatch(/^warn: .*Baileys' own.*never/);
  expect(await finding(withConfig({ WHATSAPP_VERSION: "2.3000.7" }))).toMatch(
    /^warn: .*2\.3000\.7.*WHATSAPP_VERSION/,
  );
});
