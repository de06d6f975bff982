import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { eq } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { createBaileysChannel } from "#server/messaging/channels/baileys/channel";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { chooseCardDesign } from "#shared/routes/cards";
import { addNumber, getLinking, unlinkNumber } from "#shared/routes/numbers/numbers";
import { whatsappKeys } from "#shared/schema/baileys";
import { numbers } from "#shared/schema/numbers";
import { useApp } from "../support/app.ts";
import { setLimits } from "../support/numbers.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";
import { dial, eventually, outgoing } from "./harness.ts";

const whatsapp = useServer(startWhatsApp);
const app = useApp(() => ({
  env: { WHATSAPP_WS_URL: whatsapp.server.url },
  config: { simulated: false },
}));

const rowOf = async (id) => (await app.db.select().from(numbers).where(eq(numbers.id, id)))[0];
const keysOf = (id) => app.db.$count(whatsappKeys, eq(whatsappKeys.numberId, id));

async function wedding() {
  await setLimits(app);
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const guest = await listGuest(app, host, event);
  return {
    host,
    event,
    guest,
    invite: () => host.api.call(sendInvitations, { eventId: event.id }),
  };
}

async function connected(host) {
  const { id, phone } = await seedPairedNumber(app.ctx, host.id, newPhone());
  await expect.poll(() => rowOf(id)).toMatchObject({ status: "connected" });
  return { id, account: whatsapp.server.account(phone) };
}

test("a host links by QR, and their guest decrypts the invitation, answers and is heard", async () => {
  const { host, event, guest, invite } = await wedding();
  await host.api.call(chooseCardDesign, { eventId: event.id, design: "night" });
  const { numberId } = await host.api.call(addNumber);
  await expect.poll(async () => (await rowOf(numberId)).qr).toBeTruthy();
  const qr = app.ctx.secrets.open("linking", (await rowOf(numberId)).qr);
  await whatsapp.server.pairing(qr).scan(qr, host.phone);
  await expect
    .poll(() => host.api.call(getLinking, { numberId }))
    .toMatchObject({ status: "connected" });

  await invite();
  await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "delivered" });
  const [invitation, ...others] = whatsapp.server.deliveriesTo(guest.phone);
  expect(others).toEqual([]);
  expect(invitation.from).toBe(host.phone);
  expect(invitation.text).toContain(guest.name);
  expect(invitation.text).toContain(guest.inviteUrl);
  expect((await whatsapp.server.download(invitation)).length).toBeGreaterThan(1000);

  const account = whatsapp.server.account(host.phone);
  account.receipt(invitation, "read");
  await account.hearFrom(guest.phone, "نعم سأحضر", { address: "lid" });
  await expect
    .poll(() => guestRow(app, guest))
    .toMatchObject({ delivery: "read", rsvp: "accepted" });

  await host.api.call(unlinkNumber, { numberId });
  await expect.poll(() => keysOf(numberId)).toBe(0);
  expect(account.refusal).toBe(401);
});

test("error 463 pauses the number and keeps the invitation queued", async () => {
  const { host, guest, invite } = await wedding();
  const { id, account } = await connected(host);
  account.outcome = 463;
  await invite();
  await expect.poll(() => rowOf(id)).toMatchObject({ pauseReason: "reachout_lock" });
  await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "queued" });
});

test("an invitation cut off by a 500 is settled by its receipt after the reconnect", async () => {
  const { host, guest, invite } = await wedding();
  const { account } = await connected(host);
  account.outcome = "silence";
  await invite();
  await eventually(() => whatsapp.server.deliveriesTo(guest.phone)).toHaveLength(1);
  account.link.end(500);
  await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "unknown" });
  account.receipt(whatsapp.server.deliveriesTo(guest.phone)[0]);
  await expect.poll(() => guestRow(app, guest)).toMatchObject({ delivery: "delivered" });
  expect(whatsapp.server.deliveriesTo(guest.phone)).toHaveLength(1);
});

test.each([
  [401, "logged_out", false],
  [440, "replaced", true],
])("a %i stops the number as %s", async (code, stopReason, keepsKeys) => {
  const { id, account } = await connected(await signUp(app));
  account.link.end(code);
  await expect.poll(() => rowOf(id)).toMatchObject({ status: "stopped", stopReason });
  expect((await keysOf(id)) > 0).toBe(keepsKeys);
});

test("the loopback server also runs in a process of its own", async () => {
  const child = spawn(process.execPath, ["tests/support/whatsapp/serve.ts", "--print"]);
  onTestFinished(() => child.kill());
  const lines = createInterface(child.stdout);
  const [WHATSAPP_WS_URL] = await once(lines, "line");
  const { id, account } = await connected(await signUp(app));
  account.link.end(440);
  await expect.poll(() => rowOf(id)).toMatchObject({ status: "stopped" });

  const config = { ...app.ctx.config, WHATSAPP_WS_URL };
  const { connection, next } = await dial(createBaileysChannel({ ...app.ctx, config }), id);
  await next("open");
  const message = outgoing();
  const [[line]] = await Promise.all([once(lines, "line"), connection.send(message)]);
  expect(JSON.parse(line)).toMatchObject({ id: message.id, text: message.text });
});
