import { eq, sql } from "drizzle-orm";
import { afterAll, afterEach, expect, onTestFinished, test } from "vitest";
import { createBaileysChannel } from "#server/messaging/channels/baileys/channel";
import { messageHeard, numberDropped } from "#server/messaging/manager/signals";
import { TIMING } from "#server/messaging/manager/timing";
import { WhatsAppManager } from "#server/messaging/manager/whatsapp-manager";
import { startLinking } from "#server/messaging/numbers/linking/start-linking";
import { unlinkNumber } from "#server/messaging/numbers/linking/unlink-number";
import { on } from "#server/platform/signals";
import { MINUTE } from "#shared/basics/dates";
import { numbers, workers } from "#shared/schema/numbers";
import { useApp } from "../../support/app.ts";
import { newPhone } from "../../support/people.ts";
import { seedPairedNumber } from "../../support/whatsapp/seed.ts";
import { startWhatsApp } from "../../support/whatsapp/server.ts";

const whatsapp = await startWhatsApp();
const dropped = [];
const stored = [];
/** How many more times storing each text fails. */
const failures = {};
/** The statement that storing each text runs first. */
const statements = {};
async function store(tx, { message: { text } }) {
  if (statements[text]) await tx.db.execute(sql.raw(statements[text]));
  if (failures[text]-- > 0) throw new Error("failed on purpose");
  stored.push(text);
}
const app = useApp({
  env: { ROLE: "web", WHATSAPP_WS_URL: whatsapp.url, NUMBER_LEASE_SECONDS: "4" },
  config: { simulated: false },
  extras: [
    {
      listeners: [
        on(messageHeard, store),
        on(numberDropped, async (_, { number, reason }) => dropped.push([number.id, reason])),
      ],
    },
  ],
});
afterEach(() => app.db.delete(numbers));
afterAll(() => whatsapp.stop());

/** A manager on the real adapter, with the lines that it lent out and the calls that it made. */
function startManager(timing = {}) {
  const baileys = createBaileysChannel(app.ctx);
  const seen = { lines: [], dialled: [], forgotten: [] };
  const channel = {
    kind: "baileys",
    connect: (id, listener) => seen.dialled.push(id) && baileys.connect(id, listener),
    forget: (id) => seen.forgotten.push(id) && baileys.forget(id),
  };
  const serve = async (line) => void seen.lines.push(line);
  const quick = { ...TIMING, firstRetryMs: 20, lastRetryMs: 100, ...timing };
  const manager = new WhatsAppManager(app.ctx, [channel], serve, quick);
  manager.start();
  onTestFinished(() => manager.stop());
  return seen;
}

const stateOf = async ({ id }) =>
  (await app.db.select().from(numbers).where(eq(numbers.id, id)))[0];
const untilConnected = (number) =>
  expect.poll(() => stateOf(number)).toMatchObject({ status: "connected" });

async function seed() {
  const number = await seedPairedNumber(app.ctx, null, newPhone());
  return { ...number, account: whatsapp.account(number.phone) };
}

test.each([515, 408, 428, 500, 503])(
  "after a %i it reconnects with the same keys",
  async (code) => {
    const { forgotten, lines } = startManager();
    const number = await seed();
    await untilConnected(number);
    number.account.link.end(code);
    await expect.poll(() => lines.length).toBe(2);
    expect(lines.map(({ closing }) => closing.aborted)).toEqual([true, false]);
    expect(forgotten).toEqual([]);
  },
);

test.each([
  [401, "logged_out", true],
  [440, "replaced", false],
  [403, "banned", false],
  [405, "outdated", false],
])("after a %i it stops as %s, and its neighbour is unharmed", async (code, stopReason, wiped) => {
  const { forgotten } = startManager();
  const [number, neighbour] = [await seed(), await seed()];
  await Promise.all([number, neighbour].map(untilConnected));
  number.account.link.end(code);
  await expect.poll(() => stateOf(number)).toMatchObject({ status: "stopped", stopReason });
  expect(forgotten.includes(number.id)).toBe(wiped);
  expect(dropped).toContainEqual([number.id, stopReason]);
  expect([number.account.logins, neighbour.account.logins]).toEqual([1, 1]);
});

test("a hung upgrade meets the deadline, is reported once when it lasts, and recovers", async () => {
  whatsapp.upgrades = "hang";
  const { dialled } = startManager({ connectMs: 600 });
  const number = await seed();
  await expect.poll(() => dialled.length).toBeGreaterThan(1);
  app.clock.advance(5 * MINUTE);
  await expect.poll(() => dialled.length).toBeGreaterThan(3);
  whatsapp.upgrades = "accept";
  await untilConnected(number);
  expect(dropped.filter(([id]) => id === number.id)).toEqual([[number.id, "unreachable"]]);
});

test("the watchdog replaces a socket that has gone deaf", async () => {
  startManager({ pingEveryMs: 100, pingMs: 500 });
  const number = await seed();
  await untilConnected(number);
  number.account.link.deaf = true;
  await expect.poll(() => number.account.logins).toBeGreaterThan(1);
});

test("a message that cannot be stored comes again, and one that never can does not keep the number down", async () => {
  Object.assign(failures, { unlucky: 1, hopeless: Infinity });
  startManager({ storeBackoff: { retries: 0 } });
  const number = await seed();
  await untilConnected(number);
  const guest = newPhone();
  for (const text of ["unlucky", "hopeless", "next"]) await number.account.hearFrom(guest, text);
  await expect.poll(() => number.account.backlog).toBe(0);
  expect(new Set(stored)).toEqual(new Set(["unlucky", "next"]));
  expect(number.account.logins).toBeLessThanOrEqual(3);
});

test.each([
  ["a full disk", "do $$ begin raise disk_full; end $$"],
  ["a lost connection", "select pg_terminate_backend(pg_backend_pid())"],
])("a reply outlasts %s, however many connections it takes", async (text, statement) => {
  statements[text] = statement;
  startManager({ storeBackoff: { retries: 0 } });
  const number = await seed();
  await untilConnected(number);
  await number.account.hearFrom(newPhone(), text);
  await expect.poll(() => number.account.logins).toBeGreaterThan(4);
  delete statements[text];
  await expect.poll(() => number.account.backlog).toBe(0);
  expect(stored.filter((each) => each === text)).toEqual([text]);
});

test("bad data is dropped at once, on the same connection", async () => {
  statements.refused = "select 'not a number'::int";
  startManager({ storeBackoff: { retries: 1, minTimeout: MINUTE } });
  const number = await seed();
  await untilConnected(number);
  const quoting = { extendedTextMessage: { text: "quoting", contextInfo: { stanzaId: "A\0B" } } };
  for (const content of ["refused", quoting]) await number.account.hearFrom(newPhone(), content);
  await expect.poll(() => stored.at(-1)).toBe("quoting");
  expect([stored.includes("refused"), number.account.logins]).toEqual([false, 1]);
});

test("numbers are restored one after another", async () => {
  const [first] = [await seed(), await seed()];
  const { dialled } = startManager({ staggerMs: MINUTE });
  await untilConnected(first);
  expect(dialled).toEqual([first.id]);
});

test("a number links by QR and by code through a real socket, and unlinking logs it out", async () => {
  startManager();
  for (const byCode of [false, true]) {
    const phone = newPhone();
    const number = await startLinking(app.ctx, null, byCode ? { phone } : {});
    await expect
      .poll(async () => (await stateOf(number))[byCode ? "pairingCode" : "qr"])
      .not.toBeNull();
    const { qr, pairingCode } = await stateOf(number);
    const open = (sealed) => app.ctx.secrets.open("linking", sealed);
    const pairing = whatsapp.pairing(open(qr));
    await (byCode ? pairing.enterCode(open(pairingCode)) : pairing.scan(open(qr), phone));
    await expect.poll(() => stateOf(number)).toMatchObject({ status: "connected", phone });

    await unlinkNumber(app.ctx, null, number.id);
    await expect.poll(() => stateOf(number)).toMatchObject({ logoutDue: false });
    expect(whatsapp.account(phone)).toMatchObject({ refusal: 401 });
  }
});

test.each([
  ["its lease", () => app.db.delete(workers)],
  [
    "its database",
    () =>
      app.db.execute(sql`select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and application_name = 'invatna lease'`),
  ],
])("a worker that loses %s closes its lines before it takes a new lease", async (_, lose) => {
  const { lines } = startManager();
  const number = await seed();
  await expect.poll(() => lines.length).toBe(1);
  await lose();
  await expect.poll(() => lines.at(-1).workerId).not.toBe(lines[0].workerId);
  expect([lines[0].held(), lines[0].closing.aborted]).toEqual([false, true]);
  expect(number.account.conflicts).toBe(0);
});
