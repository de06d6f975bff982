import { count, eq } from "drizzle-orm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { insertGuests } from "#server/wedding/guests/edit/insert-guests";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { movableClock, startApp } from "../support/app.ts";
import { setLimits } from "../support/numbers.ts";
import { allSent, queue, tally } from "../support/outbox.ts";
import { newPhone, planEvent, signUp } from "../support/people.ts";
import { startInstallation } from "../support/processes.ts";
import { brokenSendingRules } from "../support/sending-rules.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";

const INVITATIONS = 1000;
const PATIENT = { timeout: 240_000, interval: 100 };

let whatsapp = null;
let installation = null;
let app = null;
let host = null;
let workers = [];
const phones = [newPhone(), newPhone(), newPhone(), newPhone()];

const startWorker = () => installation.start({ ROLE: "worker" });
const conflicts = () => phones.reduce((sum, phone) => sum + whatsapp.account(phone).conflicts, 0);

/** How many connected numbers each worker holds. */
async function shares() {
  const rows = await app.db
    .select({ held: count() })
    .from(numbers)
    .where(eq(numbers.status, "connected"))
    .groupBy(numbers.workerId);
  return rows.map(({ held }) => held);
}

async function statuses() {
  const rows = await app.db
    .select({ status: outbox.status, count: count() })
    .from(outbox)
    .where(eq(outbox.kind, "invitation"))
    .groupBy(outbox.status);
  return Object.fromEntries(rows.map((row) => [row.status, row.count]));
}

/** Runs `fault` as the nth message reaches WhatsApp, which is before its sender hears the ack. */
function atDelivery(nth, fault) {
  return new Promise((resolve) => {
    whatsapp.on("delivery", function watch() {
      if (whatsapp.deliveries.length < nth) return;
      whatsapp.off("delivery", watch);
      resolve(fault());
    });
  });
}

beforeAll(async () => {
  whatsapp = await startWhatsApp({ decrypts: false });
  installation = await startInstallation({
    WHATSAPP_WS_URL: whatsapp.url,
    NUMBER_LEASE_SECONDS: "6",
  });
  const env = { ...installation.settings, ROLE: "web", LOG_LEVEL: "silent" };
  app = await startApp({ env, clock: movableClock(new Date()) });
  await setLimits(app);
  host = await signUp(app, { messageQuota: INVITATIONS });
  for (const phone of phones) await seedPairedNumber(app.ctx, host.id, phone);
  workers = await Promise.all([startWorker(), startWorker()]);
});

afterAll(async () => {
  await app?.stop();
  await installation?.stop();
  await whatsapp?.stop();
});

test("1,000 invitations outlast killed workers and a crashed database, and none leaves twice", async () => {
  const event = await planEvent(app, host);
  const list = Array.from({ length: INVITATIONS }, () => ({ name: "ضيف", phone: newPhone() }));
  await insertGuests(app.ctx, { ...event, hostId: host.id }, list);
  await expect.poll(shares, PATIENT).toEqual([2, 2]);
  await host.api.call(sendInvitations, { eventId: event.id });

  // Both die each time, so that the queue waits for the next fault however fast the machine is.
  for (const nth of [100, 250, 400]) {
    await atDelivery(nth, () => Promise.all(workers.map((worker) => worker.kill())));
    workers = await Promise.all([startWorker(), startWorker()]);
  }
  await atDelivery(650, () => installation.crashPostgres());
  await expect
    .poll(
      async () => Object.keys(await statuses()).filter((status) => /queued|sending/.test(status)),
      PATIENT,
    )
    .toEqual([]);
  await expect
    .poll(() => brokenSendingRules(app.settings.DATABASE_URL, whatsapp.deliveries))
    .toEqual([]);

  const { unknown = 0, sent = 0, delivered = 0 } = await statuses();
  expect(unknown + sent + delivered).toBe(INVITATIONS);
  // A fault leaves at most one message in doubt on each number.
  expect(unknown).toBeLessThanOrEqual(4 * phones.length);
  const guests = whatsapp.deliveries.filter(({ resent }) => !resent).map(({ to }) => to);
  expect(new Set(guests).size).toBe(guests.length);
  expect(conflicts()).toBe(0);
  expect(whatsapp.account(whatsapp.deliveries[0].from).typing).toContain(guests[0]);
  expect(workers.map((worker) => worker.alive())).toEqual([true, true]);
}, 600_000);

test("a frozen worker loses its numbers, and on waking sends nothing with the lease it had", async () => {
  await expect.poll(shares, PATIENT).toEqual([2, 2]);
  workers[0].freeze();
  const messages = await queue(app, host, 20, { kind: "thanks" });
  await expect.poll(shares).toEqual([4]);
  workers[0].thaw();

  await allSent(app, [...messages, ...(await queue(app, host, 20, { kind: "thanks" }))]);
  await expect.poll(shares, PATIENT).toEqual([2, 2]);
  expect(await brokenSendingRules(app.settings.DATABASE_URL, whatsapp.deliveries)).toEqual([]);
});

test("the other worker takes over from one that is killed, and a clean stop leaves nothing in doubt", async () => {
  const before = conflicts();
  await workers[0].kill();
  await expect.poll(shares).toEqual([4]);
  expect(conflicts()).toBe(before);

  const stopping = atDelivery(whatsapp.deliveries.length + 10, () => workers[1].stop());
  const messages = await queue(app, host, 200, { kind: "thanks" });
  expect(await stopping).toBe(0);
  expect(Object.keys(await tally(app, messages)).sort()).toEqual(["queued", "sent"]);
  expect(await shares()).toEqual([]);
});
