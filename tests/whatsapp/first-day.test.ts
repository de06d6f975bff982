import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import sharp from "sharp";
import { expect, inject, onTestFinished, test } from "vitest";
import { systemClock } from "#server/platform/clock";
import { login } from "#shared/routes/accounts/auth";
import { acceptPolicy, getPolicy } from "#shared/routes/accounts/privacy";
import { createHost } from "#shared/routes/admin/hosts";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { chooseCardDesign } from "#shared/routes/cards";
import { addGuest, listGuests } from "#shared/routes/guests/guests";
import { addNumber, getLinking } from "#shared/routes/numbers/numbers";
import { setSendingLimits } from "#shared/routes/numbers/sending-limits";
import { ApiClient } from "../support/api-client.ts";
import { createDatabase } from "../support/databases.ts";
import { openDoor } from "../support/door.ts";
import { newPhone, planEvent } from "../support/people.ts";
import { codesIn } from "../support/pictures.ts";
import { TEST_SETTINGS } from "../support/settings.ts";
import { useServer } from "../support/use-server.ts";
import { editableText, sealedEdit } from "../support/whatsapp/contents.ts";
import { startProxy } from "../support/whatsapp/proxy.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";
import { lidJid } from "../support/whatsapp/stanzas.ts";

const whatsapp = useServer(startWhatsApp);
const proxy = useServer(startProxy);
const PASSWORD = "correct horse battery";
const slowly = (read) => expect.poll(read, { timeout: 60_000, interval: 200 });

/** `npm start`, as an operator runs it. It gives a way to call it and the first admin's code. */
async function npmStart(settings) {
  const DATA_DIR = await mkdtemp(join(tmpdir(), "invatna-first-day-"));
  const DATABASE_URL = await createDatabase(inject("cluster"));
  const { PATH, HOME } = process.env;
  const env = { PATH, HOME, ...TEST_SETTINGS, DATA_DIR, DATABASE_URL, ...settings };
  const npm = spawn("npm", ["start"], { env, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(npm, "close");
  onTestFinished(async () => {
    npm.kill();
    await closed;
    await rm(DATA_DIR, { recursive: true });
  });
  let output = "";
  createInterface(npm.stdout).on("line", (line) => {
    output += `${line}\n`;
  });
  await slowly(() => output).toContain("Admin code:");
  const url = `http://localhost:${/\(port (\d+),/.exec(output)[1]}`;
  const adminCode = /Admin code:\s+(\S+)/.exec(output)[1];
  return { adminCode, clock: systemClock, client: () => new ApiClient(url) };
}

async function signedInHost(app, phone) {
  const admin = app.client();
  await admin.call(login, { code: app.adminCode, password: PASSWORD });
  const unpaced = { minGapSeconds: 0, maxGapSeconds: 0, quietFrom: 0, quietUntil: 0 };
  await admin.call(setSendingLimits, { ...setSendingLimits.example, ...unpaced });
  const details = { name: "أم فهد", phone, messageQuota: 10, phoneVerified: true };
  const api = app.client();
  await api.call(login, { code: (await admin.call(createHost, details)).code });
  await api.call(acceptPolicy, await api.call(getPolicy));
  return { api };
}

test("the built product takes a guest from linking to the door, with every known trouble on", async () => {
  const { server } = whatsapp;
  const [hostPhone, guestPhone] = [newPhone(), newPhone()];
  Object.assign(server, { oldestRevision: server.revision, pairingCodeRefusal: 429 });
  server.deadDevices.set(hostPhone, [3]).set(guestPhone, [2]);
  const app = await npmStart({
    ADMIN_PASSWORD: PASSWORD,
    WHATSAPP_WS_URL: server.url,
    WHATSAPP_VERSION_URL: server.versionUrl,
    WHATSAPP_PROXY_URLS: proxy.server.url,
  });
  const host = await signedInHost(app, hostPhone);

  const { numberId } = await host.api.call(addNumber, { phone: hostPhone });
  const linking = () => host.api.call(getLinking, { numberId });
  await slowly(linking).toMatchObject({
    pairingPhone: null,
    pairingCode: null,
    qr: expect.any(String),
  });
  const svg = await (await fetch((await linking()).qr)).bytes();
  const [qr] = await codesIn(
    await sharp(svg, { density: 600 }).flatten({ background: "white" }).png().toBuffer(),
  );
  await server.pairing(qr).scan(qr, hostPhone);
  await slowly(linking).toMatchObject({ status: "connected" });

  const account = server.account(hostPhone);
  Object.assign(account, { guardsNewChats: true, mediaRefusals: 1 });
  await account.owner.shareHistory("INITIAL_BOOTSTRAP", { salt: randomBytes(32) });
  await account.owner.shareHistory("RECENT", { chats: [{ phone: guestPhone, timer: 604_800 }] });
  await account.hearFromOwner(newPhone(), "هلا", { name: "أم فهد" });
  await account.hearFrom(newPhone(), "في المجموعة", { group: "120363000000000001@g.us" });
  account.postStatus(newPhone());
  await account.hearFrom(newPhone(), {
    extendedTextMessage: { text: "من؟", contextInfo: { stanzaId: "A\0" } },
  });
  await slowly(() => account.backlog).toBe(0);

  const event = await planEvent(app, host, { qrEntry: true });
  const eventId = event.id;
  await host.api.call(chooseCardDesign, { eventId, design: "night" });
  await host.api.call(addGuest, { eventId, name: "نورة السالم", phone: guestPhone });
  await host.api.call(sendInvitations, { eventId });
  const deliveries = () => server.deliveriesTo(guestPhone);
  await slowly(deliveries).toMatchObject([
    {
      text: expect.stringContaining("نورة السالم"),
      address: "lid",
      token: "first-contact",
      reportable: true,
      warned: false,
    },
  ]);
  const [invitation] = deliveries();
  expect((await server.download(invitation)).length).toBeGreaterThan(1000);
  account.askAgain(invitation);
  await slowly(() => deliveries().at(1)).toMatchObject({ id: invitation.id, resent: true });

  const rsvp = async () => (await host.api.call(listGuests, { eventId })).items[0].rsvp;
  const reply = editableText("أعتذر");
  const replyId = await account.hearFrom(guestPhone, reply, { address: "lid" });
  await slowly(rsvp).toBe("declined");
  await account.hearFrom(guestPhone, sealedEdit(replyId, reply, lidJid(guestPhone), "نعم"));
  await slowly(rsvp).toBe("accepted");

  const passMessage = () =>
    deliveries()
      .slice(2)
      .find(({ content }) => content.imageMessage);
  await slowly(passMessage).toBeDefined();
  const [pass] = await codesIn(await server.download(passMessage()));
  const door = await openDoor(app, host, event);
  expect(await door.scan(pass)).toMatchObject({ result: "admitted" });

  expect([new Set(account.presences), account.refused]).toEqual([new Set(["unavailable"]), []]);
  expect(proxy.server.requests.filter((line) => line.startsWith("POST /mms/"))).toHaveLength(2);
});
